import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { changedTasks, type ChartStation, chartStations, Yamazumi } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { type LineDay, minutesOf, type PeriodProps, problemOf, shownIn } from '../day.ts';
import { changesIn } from './changes.tsx';

/** Stations of a line, against the pace that would meet its target. */
export function LineChart({ lineDay, stations }: { lineDay: LineDay; stations: ChartStation[] }) {
  const t = useTranslations('today');
  const { shift } = useDay();
  const { name, dailyTarget } = lineDay.line;
  return (
    <Yamazumi
      label={t('planOf', { line: name })}
      stations={stations}
      targetCycleTime={dailyTarget && (60 * minutesOf(shift)) / dailyTarget}
    />
  );
}

/** The plan on show, in grey if it is out of date. */
export function ShownChart({ lineDay, period }: PeriodProps) {
  const { names } = useDay();
  const shown = shownIn(period);
  if (!shown || !period.shown) return null;
  const changed = changedTasks(changesIn(shown));
  const stations = chartStations(problemOf(period.shown.plan), shown.plan.stations, names, changed);
  return (
    <div className={clsx(shown.outOfDate.length > 0 && 'grayscale')}>
      <LineChart lineDay={lineDay} stations={stations} />
    </div>
  );
}
