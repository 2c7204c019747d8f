import { useTranslations } from 'next-intl';
import { startTransition, useOptimistic } from 'react';
import * as Aria from 'react-aria-components';
import { isBlocking } from '../../../solver/checker/index.ts';
import { PlanChooseDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Badge } from '../../kit/index.ts';
import { Quality } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { optionsIn, type Period, type PeriodPlan, titleOf, violationsOf } from '../day.ts';

/** The steadiest plan beside the fastest, a draft and the published one, as far as they exist. */
export function PlanOptions({ period, shown }: { period: Period; shown: PeriodPlan }) {
  const t = useTranslations('today.options');
  const { input, canPlan } = useDay();
  const choose = useAction(PlanChooseDocument, { feature: 'today' });
  const [chosenId, showChosen] = useOptimistic(shown.plan.id);
  const options = optionsIn(period);

  if (options.length === 1) {
    return (
      <div className="rounded-xl bg-canvas px-4 py-3">
        <Summary option={shown} isAlone />
      </div>
    );
  }
  return (
    <Aria.RadioGroup
      aria-label={t('label')}
      orientation="horizontal"
      isReadOnly={!canPlan}
      value={chosenId}
      onChange={(planId) =>
        startTransition(async () => {
          showChosen(planId);
          await choose.run({ input: { centreId: input.centreId, planId } });
        })
      }
      className="grid grid-cols-[repeat(auto-fit,minmax(13rem,1fr))] gap-2"
    >
      {options.map((option) => (
        <Aria.RadioField key={option.plan.id} value={option.plan.id}>
          <Aria.RadioButton className="group relative flex h-full gap-3 rounded-xl border px-3 py-2.5 not-data-readonly:cursor-pointer data-focus-visible:focus-ring data-selected:border-brand data-selected:ring-1 data-selected:ring-brand">
            <span className="mt-0.5 size-5 shrink-0 rounded-full border-2 border-line-strong group-data-selected:border-6 group-data-selected:border-brand" />
            <Summary option={option} />
          </Aria.RadioButton>
        </Aria.RadioField>
      ))}
    </Aria.RadioGroup>
  );
}

function Summary({ option, isAlone = false }: { option: PeriodPlan; isAlone?: boolean }) {
  const t = useTranslations('today');
  const format = useFormats();
  const { plan, comparison, outOfDate } = option;
  const isCurrent = outOfDate.length === 0;
  const isValid = !violationsOf(option).some(isBlocking);
  const facts = [
    comparison && t('options.changedTasks', { count: comparison.changedTasks }),
    isAlone &&
      titleOf(option) === 'FASTEST' &&
      (comparison?.changedTasks ?? 0) > 0 &&
      t('options.alsoSteadiest'),
    plan.hasPins && t('options.pinned'),
    plan.publishedAt &&
      t('publishedBy', { name: plan.publishedBy ?? '—', time: format.dateTime(plan.publishedAt) }),
  ];
  return (
    <span className="flex min-w-0 flex-1 flex-wrap content-between items-center justify-between gap-x-3 gap-y-1">
      <span className={isAlone ? undefined : 'w-full'}>
        <span className="flex flex-wrap items-baseline justify-between gap-x-3">
          {!isAlone && <span className="font-bold">{t(`options.${titleOf(option)}`)} </span>}
          {plan.unitsPerHour !== null && (isValid || !isCurrent) && (
            <span className="text-sm text-muted">
              <b className="text-xl leading-6 tracking-tight text-ink">
                {format.number(plan.unitsPerHour, 1)}
              </b>{' '}
              {t('options.perHour')}
            </span>
          )}
        </span>
        <span className="block text-sm text-muted">{facts.filter(Boolean).join(' · ')}</span>
      </span>
      {!isCurrent && <Badge tone="warning">{t('standing.OUT_OF_DATE')}</Badge>}
      {isCurrent && !isValid && <Badge tone="danger">{t('standing.INVALID')}</Badge>}
      {isCurrent && isValid && !plan.hasPins && (
        <Quality {...plan} isSearched={plan.kind === 'FASTEST'} />
      )}
    </span>
  );
}
