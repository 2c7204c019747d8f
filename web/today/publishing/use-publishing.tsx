import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { PlanPublishDocument, type StoredRuleFragment } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { ConfirmDialog } from '../../kit/index.ts';
import { useStoredRuleWording } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { type LineDay, shownIn } from '../day.ts';

interface Publication {
  readonly planIds: string[];
  readonly lapsed: readonly StoredRuleFragment[];
}

function publicationOf(lines: readonly LineDay[]): Publication {
  const rules = lines
    .flatMap(({ periods }) => periods)
    .filter((period) => shownIn(period)?.isPublishable)
    .flatMap(({ rulesToAcknowledge }) => rulesToAcknowledge);
  return {
    planIds: lines.flatMap(({ publishablePlanIds }) => publishablePlanIds),
    lapsed: [...new Map(rules.map((rule) => [rule.id, rule])).values()],
  };
}

/** Publishes what is ready on these lines. `dialog` first asks about any rule that has lapsed. */
export function usePublishing(lines: readonly LineDay[]) {
  const t = useTranslations('today.lapsed');
  const word = useStoredRuleWording();
  const { centreId } = useDay().input;
  const action = useAction(PlanPublishDocument, { feature: 'today' });
  // What is published is what was on show at the tap, whatever arrives while the question is open.
  const [asked, setAsked] = useState<Publication | null>(null);

  const publish = ({ planIds, lapsed }: Publication) =>
    action.run({ input: { centreId, planIds, acknowledgedRuleIds: lapsed.map(({ id }) => id) } });

  function start() {
    const publication = publicationOf(lines);
    if (publication.lapsed.length > 0) setAsked(publication);
    else void publish(publication);
  }

  const dialog = asked && (
    <ConfirmDialog
      title={t('title')}
      variant="primary"
      confirmLabel={t('confirm')}
      onConfirm={() => publish(asked)}
      onClose={() => setAsked(null)}
    >
      <p>{t('description', { count: asked.lapsed.length })}</p>
      {asked.lapsed.map((rule) => (
        <p key={rule.id} className="rounded-xl bg-warning-soft px-4 py-3 font-semibold">
          {word(rule)}
        </p>
      ))}
    </ConfirmDialog>
  );
  return { start, dialog, isPending: action.isPending };
}
