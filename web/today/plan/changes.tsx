import { useTranslations } from 'next-intl';
import type { Station } from '../../../solver/model/plan.ts';
import { ChangeList, changesBetween, type PersonalChange } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { optionsIn, type Period, type PeriodPlan, titleOf } from '../day.ts';

export function changesIn({ comparison, plan }: PeriodPlan): PersonalChange[] {
  return comparison ? changesBetween(comparison.stations as Station[], plan.stations) : [];
}

/** What each person would be told, for the plan on show and for the proposals beside it. */
export function Changes({ period }: { period: Period }) {
  const t = useTranslations('today');
  const { names } = useDay();
  const options = optionsIn(period).filter(
    ({ isShown, plan, comparison, outOfDate }) =>
      comparison && outOfDate.length === 0 && (isShown || plan.status === 'PROPOSED'),
  );
  if (options.length === 0) return null;
  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(15rem,1fr))] gap-x-6 gap-y-4 border-t pt-4">
      {options.map((option) => {
        const changes = changesIn(option);
        return (
          <div key={option.plan.id} className="min-w-0">
            <h3 className="font-bold">
              {options.length > 1
                ? t('changes.titleOf', { plan: t(`options.${titleOf(option)}`) })
                : t('changes.title')}
            </h3>
            <p className="mb-3 text-sm text-muted">
              {option.comparison && t(`changes.against.${option.comparison.kind}`)}
            </p>
            {changes.length > 0 ? (
              <ChangeList changes={changes} names={names} />
            ) : (
              <p className="text-sm">{t('changes.none')}</p>
            )}
          </div>
        );
      })}
    </div>
  );
}
