import { addDays, localTime } from '../../platform/calendar/dates.ts';
import { common, holds, overlap, shiftOf, type Stretch } from '../../platform/calendar/stretch.ts';
import type { Change } from '../../platform/centres/change.ts';
import { loadDay, type Day, type LineDay, type Period } from '../../platform/days/day.ts';
import type { WorkerDay } from '../../platform/days/whereabouts.ts';
import { found } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import type { InputFields } from '../graphql/mutation.ts';

const DAYS_AHEAD = 366;
const MAX_STATION_NUMBER = 1000;

export function dateInput(t: InputFields) {
  return t.field({
    description: "The day, by the centre's calendar.",
    type: 'Date',
    required: true,
  });
}

export function stretchInputs(t: InputFields) {
  return {
    from: t.field({ description: 'The start of the shift, unless given.', type: 'TimeOfDay' }),
    until: t.field({ description: 'The end of the shift, unless given.', type: 'TimeOfDay' }),
  };
}

/** The part of the shift that the input names. */
export function stretchFrom(
  { centre }: Change,
  { from, until }: { from?: number | null; until?: number | null },
): Stretch {
  const shift = shiftOf(centre);
  const stretch = { fromMinute: from ?? shift.fromMinute, untilMinute: until ?? shift.untilMinute };
  if (stretch.fromMinute < stretch.untilMinute && overlap(stretch, shift)) {
    return common(stretch, shift);
  }
  const message = 'The hours must start before they end, and lie within the shift.';
  throw new Refusal({ code: 'OUTSIDE_SHIFT', field: ['from'], message });
}

export function expectPlannable({ centre }: Change, date: string): void {
  const today = localTime(centre).date;
  if (date < today) {
    const message = `${date} is over. Its plans are kept as they were.`;
    throw new Refusal({ code: 'DAY_OVER', field: ['date'], message, values: { date } });
  }
  if (date > addDays(today, DAYS_AHEAD)) {
    const message = `A day can be planned at most ${DAYS_AHEAD} days ahead.`;
    const values = { maximum: DAYS_AHEAD };
    throw new Refusal({ code: 'TOO_FAR_AHEAD', field: ['date'], message, values });
  }
}

export function openDay(change: Change, date: string): Promise<Day> {
  expectPlannable(change, date);
  return loadDay(change.db, change.centre, date);
}

export function lineIn({ lines }: Day, lineId: string, ...field: string[]): LineDay {
  return found(
    lines.find(({ line }) => line.id === lineId),
    ...field,
  );
}

export function workerIn({ people }: Day, workerId: string, ...field: string[]): WorkerDay {
  return found(
    people.find(({ worker }) => worker.id === workerId),
    ...field,
  );
}

export function periodAt({ periods }: LineDay, minute: number): Period {
  return found(
    periods.find((period) => holds(period, minute)),
    'at',
  );
}

/** A proposal is gone once a newer search or a colleague has replaced it. */
export function planReplaced(...field: string[]): Refusal {
  const message = 'That plan has been replaced meanwhile, or never existed. Read the day again.';
  return new Refusal({ code: 'PLAN_REPLACED', field, message });
}

export function expectStationNumber(number: number, ...field: string[]): void {
  if (number >= 1 && number <= MAX_STATION_NUMBER) return;
  const message = `A station's number is from 1 to ${MAX_STATION_NUMBER}.`;
  throw new Refusal({ code: 'INVALID', field, message });
}
