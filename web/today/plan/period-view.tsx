import clsx from 'clsx';
import { CircleDashed, UsersRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { EmptyState, Notice } from '../../kit/index.ts';
import { changedTasks, chartStations, useStoredRuleWording, Yamazumi } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import {
  minutesOf,
  type PeriodPlan,
  type PeriodProps,
  problemOf,
  shownIn,
  standingOf,
  violationsOf,
} from '../day.ts';
import { Violations } from '../violations.tsx';
import { Changes, changesIn } from './changes.tsx';
import { Impasse } from './impasse.tsx';
import { OutOfDate, RebalanceButton } from './out-of-date.tsx';
import { PlanOptions } from './plan-options.tsx';
import { SearchProgress } from './search-progress.tsx';

export function PeriodView(props: PeriodProps) {
  const t = useTranslations('today');
  const word = useStoredRuleWording();
  const { names } = useDay();
  const { lineDay, period } = props;
  const { isSearching, run } = lineDay;
  const shown = shownIn(period);

  if (isSearching && run) {
    return (
      <>
        <SearchProgress key={run.id} run={run} />
        {shown && <Chart {...props} shown={shown} />}
      </>
    );
  }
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
      <Chart {...props} shown={shown} />
      {period.rulesToAcknowledge.map((rule) => (
        <Notice key={rule.id} tone="warning" icon={UsersRound}>
          {t('lapsed.notice', { rule: word(rule) })}
        </Notice>
      ))}
      <Changes period={period} />
    </>
  );
}

function Chart({ lineDay, period, shown }: PeriodProps & { shown: PeriodPlan }) {
  const t = useTranslations('today');
  const { names, shift } = useDay();
  const { name, dailyTarget } = lineDay.line;
  const problem = problemOf(period.shown?.plan ?? period);
  return (
    <div className={clsx('transition-[filter]', shown.outOfDate.length > 0 && 'grayscale')}>
      <Yamazumi
        label={t('planOf', { line: name })}
        stations={chartStations(
          problem,
          shown.plan.stations,
          names,
          changedTasks(changesIn(shown)),
        )}
        targetCycleTime={dailyTarget && (60 * minutesOf(shift)) / dailyTarget}
      />
    </div>
  );
}
