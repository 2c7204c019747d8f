import { ArrowLeft } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type RuleInput, RuleTrialsDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { Actions, Button, Notice } from '../kit/index.ts';
import { namesOf, useRuleInputWording } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';
import type { Choices } from './sentence-fields.tsx';
import { TrialCard } from './trial-card.tsx';

interface EffectProps {
  previewId: string;
  rule: RuleInput;
  choices: Choices;
  isSaving: boolean;
  onSave: () => unknown;
  onBack: () => void;
}

/** The step before saving: what the rule would do. Saving stays possible, whatever it shows. */
export function RuleEffect({ previewId, rule, choices, isSaving, onSave, onBack }: EffectProps) {
  const t = useTranslations('rules.effect');
  const query = useLiveQuery(RuleTrialsDocument, { centreId: useCentre().id, previewId }, ['RUNS']);
  const verdicts = query.data?.centre.ruleTrials.map(({ verdict }) => verdict);
  const names = namesOf(
    choices.workers,
    choices.lines.flatMap(({ tasks }) => tasks),
  );
  const sentence = useRuleInputWording(names)(rule);
  const stopsLine = verdicts?.includes('CONFLICTS') ?? false;

  return (
    <>
      {/* The button that led here is gone, so the focus starts again at the top. */}
      <p
        tabIndex={-1}
        ref={focusOnMount}
        className="rounded-xl bg-brand-soft px-4 py-3 text-lg font-bold"
      >
        {sentence}
      </p>
      <Loaded query={query}>
        {({ centre: { ruleTrials } }) =>
          ruleTrials.length === 0 ? (
            <Notice>{t('noTrials')}</Notice>
          ) : (
            ruleTrials.map((trial) => (
              <TrialCard key={`${trial.line?.id ?? ''} ${trial.date}`} trial={trial} />
            ))
          )
        }
      </Loaded>
      <Actions>
        <Button icon={ArrowLeft} onPress={onBack}>
          {t('back')}
        </Button>
        <Button variant={stopsLine ? 'danger' : 'primary'} isPending={isSaving} onPress={onSave}>
          {t(stopsLine ? 'saveAnyway' : 'save')}
        </Button>
      </Actions>
    </>
  );
}

function focusOnMount(element: HTMLElement | null): void {
  element?.focus();
}
