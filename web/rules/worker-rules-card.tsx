import { useTranslations } from 'next-intl';
import type { ListedRuleFragment } from '../generated/graphql.ts';
import { Card, Disclosure } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { AddRuleButton } from './add-rule-button.tsx';
import { NotesLink } from './notes-link.tsx';
import { RuleList, useRuleDialogs } from './rule-list.tsx';
import { hasEnded } from './standing.ts';

interface Props {
  workerId: string;
  rules: readonly ListedRuleFragment[];
}

/** The rules that name one worker, for their page. */
export function WorkerRulesCard({ workerId, rules }: Props) {
  const t = useTranslations('rules');
  const { today } = useCentre();
  const { onAction, dialog } = useRuleDialogs(rules);
  const ended = rules.filter((rule) => hasEnded(rule, today));
  const current = rules.filter((rule) => !ended.includes(rule));
  return (
    <Card
      title={t('title')}
      actions={<AddRuleButton subject="worker" workerId={workerId} size="small" />}
    >
      <div className="space-y-2">
        {current.length === 0 ? (
          <p className="text-muted">{t('none.worker')}</p>
        ) : (
          <RuleList rules={current} onAction={onAction} />
        )}
        {ended.length > 0 && (
          <Disclosure title={t('endedCount', { count: ended.length })}>
            <RuleList rules={ended} onAction={onAction} />
          </Disclosure>
        )}
        {rules.some(({ note }) => note) && <NotesLink workerId={workerId} />}
      </div>
      {dialog}
    </Card>
  );
}
