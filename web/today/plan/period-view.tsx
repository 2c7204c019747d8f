import { CircleDashed, UsersRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { EmptyState, Notice } from '../../kit/index.ts';
import { useStoredRuleWording } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { type PeriodProps, problemOf, shownIn, standingOf, violationsOf } from '../day.ts';
import { Violations } from '../violations.tsx';
import { Changes } from './changes.tsx';
import { Impasse } from './impasse.tsx';
import { OutOfDate, RebalanceButton } from './out-of-date.tsx';
import { ShownChart } from './period-chart.tsx';
import { PlanOptions } from './plan-options.tsx';
import { SearchProgress } from './search-progress.tsx';

export function PeriodView(props: PeriodProps) {
  const t = useTranslations('today');
  const word = useStoredRuleWording();
  const { names } = useDay();
  const { lineDay, period } = props;
  const { isSearching, run } = lineDay;
  const shown = shownIn(period);

  if (isSearching && run) return <SearchProgress key={run.id} {...props} run={run} />;
  if (standingOf(period) === 'NO_PLAN') return <Impasse {...props} />;
  if (!shown) {
    return (
      <>
        <Impasse {...props} />
        <EmptyState
          icon={CircleDashed}
          title={t(run?.status === 'FAILED' ? 'search.failed' : 'unplanned')}
          action={<RebalanceButton lineDay={lineDay} label={t('search.start')} />}
        />
      </>
    );
  }
  const isCurrent = shown.outOfDate.length === 0;
  return (
    <>
      {period.impasse?.hasPins && <Impasse {...props} />}
      <OutOfDate lineDay={lineDay} differences={shown.outOfDate} />
      <PlanOptions period={period} shown={shown} />
      {isCurrent && (
        <Violations
          violations={violationsOf(shown)}
          rules={problemOf(period).rules}
          names={names}
        />
      )}
      <ShownChart {...props} />
      {period.rulesToAcknowledge.map((rule) => (
        <Notice key={rule.id} tone="warning" icon={UsersRound}>
          {t('lapsed.notice', { rule: word(rule) })}
        </Notice>
      ))}
      <Changes period={period} />
    </>
  );
}
