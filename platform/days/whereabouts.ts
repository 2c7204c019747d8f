import type { Rule, Worker } from '../../prisma/generated/client.ts';
import { hoursOf } from '../calendar/absences.ts';
import { divide, holds, overlap, type Stretch } from '../calendar/stretch.ts';
import type { DayRecords } from './records.ts';

export type StayKind = 'AWAY' | 'HOME' | 'LENT' | 'LEFT_OFF' | 'NO_LINE';

/** Where a worker is for a stretch of the shift. */
export interface Stay extends Stretch {
  readonly kind: StayKind;
  readonly lineId: string | null;
}

/** One worker's shift. Being in one place at a time, they are never on two lines. */
export interface WorkerDay {
  readonly worker: Worker;
  readonly stays: readonly Stay[];
}

export function whereabouts(records: DayRecords): WorkerDay[] {
  const isPlanned = (lineId: string | null) => records.lines.some(({ id }) => id === lineId);
  return records.workers.map((worker) => {
    const isOwn = ({ workerId }: { workerId: string }) => workerId === worker.id;
    const absences = records.absences.filter(isOwn).map(hoursOf);
    const placements = records.placements.filter(
      (placement) => isOwn(placement) && (placement.lineId === null || isPlanned(placement.lineId)),
    );

    function placeAt(minute: number): Pick<Stay, 'kind' | 'lineId'> {
      if (absences.some((hours) => holds(hours, minute))) return { kind: 'AWAY', lineId: null };
      const placement = placements.findLast((hours) => holds(hours, minute));
      const lineId = placement ? placement.lineId : worker.homeLineId;
      if (!isPlanned(lineId)) return { kind: placement ? 'LEFT_OFF' : 'NO_LINE', lineId: null };
      return { kind: lineId === worker.homeLineId ? 'HOME' : 'LENT', lineId };
    }

    const stretches = divide(records.shift, [...absences, ...placements], (minute) =>
      JSON.stringify(placeAt(minute)),
    );
    return {
      worker,
      stays: stretches.map((hours) => ({ ...hours, ...placeAt(hours.fromMinute) })),
    };
  });
}

export function staysDuring({ stays }: WorkerDay, stretch: Stretch): Stay[] {
  return stays.filter((stay) => overlap(stay, stretch));
}

export function crewAt(people: readonly WorkerDay[], lineId: string, minute: number): string[] {
  return people
    .filter(({ stays }) => stays.some((stay) => stay.lineId === lineId && holds(stay, minute)))
    .map(({ worker }) => worker.id)
    .sort();
}

/**
 * The required rules that would stop protecting somebody if the worker left their home line.
 * A ban goes on holding elsewhere, and a rule for all lines comes along, but a colleague does not.
 */
export function rulesAgainstLoan(
  rules: readonly Rule[],
  people: readonly WorkerDay[],
  { id, homeLineId }: Worker,
  stretch: Stretch,
): Rule[] {
  const isOnHomeLine = (workerId: string | null) =>
    people.some(
      (day) =>
        day.worker.id === workerId &&
        staysDuring(day, stretch).some(({ lineId }) => lineId !== null && lineId === homeLineId),
    );
  return rules.filter(({ kind, preferred, lineId, workerId, otherWorkerId }) => {
    if (preferred || (workerId !== id && otherWorkerId !== id)) return false;
    if (lineId !== null && lineId !== homeLineId) return false;
    if (kind === 'NEXT_TO') return isOnHomeLine(workerId === id ? otherWorkerId : workerId);
    return lineId !== null && kind !== 'MUST_NOT_DO' && kind !== 'NOT_NEXT_TO';
  });
}

/** Those whom a supervisor could lend for the whole stretch. */
export function freeToLend(rules: readonly Rule[], people: readonly WorkerDay[], stretch: Stretch) {
  return people
    .filter((day) =>
      staysDuring(day, stretch).every(({ kind }) => kind !== 'AWAY' && kind !== 'LEFT_OFF'),
    )
    .filter(({ worker }) => rulesAgainstLoan(rules, people, worker, stretch).length === 0)
    .map(({ worker }) => worker.id);
}
