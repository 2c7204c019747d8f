import type { TimedStation } from '../../solver/index.ts';
import { workingDaysBetween } from '../calendar/dates.ts';
import { stationsOf } from './published.ts';
import type { DayRecords } from './records.ts';

export type ReferenceKind = 'PUBLISHED' | 'PREVIOUS_PERIOD' | 'ROTATION' | 'STANDARD' | 'LAST_DAY';

/** The plan that another is to stay close to. */
export interface Reference {
  readonly kind: ReferenceKind;
  readonly stations: readonly TimedStation[];
}

/** What a line's day starts from: its rotation, or the newer of its standard and its last day. */
export function routineOf(records: DayRecords, lineId: string): Reference | null {
  const { centre, date } = records;
  const adopted = (kind: 'ROTATION' | 'STANDARD') => {
    const baseline = records.baselines.find(
      (row) => row.lineId === lineId && row.kind === kind && row.startsOn <= date,
    );
    if (!baseline) return null;
    const plans = baseline.plans as unknown as TimedStation[][];
    const stations = plans[workingDaysBetween(centre, baseline.startsOn, date) % plans.length];
    return stations ? { kind, stations, adoptedAt: baseline.adoptedAt } : null;
  };
  const [rotation, standard] = [adopted('ROTATION'), adopted('STANDARD')];
  const last = records.lastPublished.get(lineId);
  if (rotation) return rotation;
  if (!last?.publishedAt || (standard && standard.adoptedAt > last.publishedAt)) return standard;
  return { kind: 'LAST_DAY', stations: stationsOf(last) };
}

/** The cycle time of the day's turn in a rotation, whose loss of output was accepted with it. */
export function agreedCycleTime(records: DayRecords, lineId: string): number | undefined {
  const routine = routineOf(records, lineId);
  return routine?.kind === 'ROTATION'
    ? Math.max(...routine.stations.map(({ time }) => time))
    : undefined;
}
