import { common, overlap, stretchOf, type Stretch } from '../calendar/stretch.ts';
import { hasTimesOn } from '../problems/freeze.ts';
import type { Day, LineDay, Period } from './day.ts';
import { stationsOf } from './published.ts';
import { isStopped, isUpToDate } from './standing.ts';
import type { Stay, WorkerDay } from './whereabouts.ts';

export type NoPlaceReason = 'NO_LINE' | 'LEFT_OFF' | 'LINE_STOPPED' | 'NO_TIMES' | 'NOT_IN_PLAN';

export interface NoPlace extends Stretch {
  readonly reason: NoPlaceReason;
}

/** When a worker is present without a station, and why. A plan that is still to come counts as one. */
export function withoutPlace(day: Day, { worker, stays }: WorkerDay): NoPlace[] {
  function during(stay: Stay): NoPlace[] {
    if (stay.kind === 'NO_LINE' || stay.kind === 'LEFT_OFF') {
      return [{ ...stretchOf(stay), reason: stay.kind }];
    }
    const lineDay = day.lines.find(({ line }) => line.id === stay.lineId);
    return (lineDay?.periods ?? []).flatMap((period) => {
      const reason = lineDay && overlap(period, stay) && reasonIn(lineDay, period, worker.id);
      return reason ? [{ ...common(period, stay), reason }] : [];
    });
  }
  return day.records.isOver ? [] : stays.flatMap(during).reduce<NoPlace[]>(joined, []);
}

function reasonIn({ line }: LineDay, period: Period, workerId: string): NoPlaceReason | null {
  const { shown } = period;
  if (!hasTimesOn(line, workerId)) return 'NO_TIMES';
  if (isStopped(period)) return 'LINE_STOPPED';
  if (!shown || !isUpToDate(shown, period)) return null;
  return stationsOf(shown).some(({ workers }) => workers.includes(workerId)) ? null : 'NOT_IN_PLAN';
}

function joined(earlier: NoPlace[], next: NoPlace): NoPlace[] {
  const last = earlier.at(-1);
  return last?.reason === next.reason && last.untilMinute === next.fromMinute
    ? earlier.with(-1, { ...last, untilMinute: next.untilMinute })
    : [...earlier, next];
}
