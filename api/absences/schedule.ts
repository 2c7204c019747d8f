import { z } from 'zod';
import { hoursOf, occursOn } from '../../platform/calendar/absences.ts';
import { addDays } from '../../platform/calendar/dates.ts';
import { minutesOf } from '../../platform/calendar/stretch.ts';
import type { Absence } from '../../prisma/generated/client.ts';
import { validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import type { InputFields } from '../graphql/mutation.ts';

/** When an absence occurs. */
export type Schedule = Omit<Absence, 'id' | 'centreId' | 'workerId' | 'version'>;

export interface ScheduleInput {
  readonly startsOn?: string | null;
  readonly endsOn?: string | null;
  readonly from?: number | null;
  readonly until?: number | null;
  readonly weekdays?: readonly number[] | null;
  readonly everyWeeks?: number | null;
  readonly skippedDates?: readonly string[] | null;
}

export const hoursInput = (t: InputFields) => ({
  from: t.field({
    description: 'When the worker leaves. Null from the start of the day, as in a late arrival.',
    type: 'TimeOfDay',
  }),
  until: t.field({
    description: 'When the worker is back. Null until the end of the day, as in leaving early.',
    type: 'TimeOfDay',
  }),
});

export const recurrenceInput = (t: InputFields) => ({
  weekdays: t.intList({
    description: 'The weekdays on which it recurs; Monday is 1. Empty for every day.',
  }),
  everyWeeks: t.int({ description: 'With `weekdays`: 1 is every week, 2 every other, up to 12.' }),
  skippedDates: t.field({ description: 'Days on which it does not occur.', type: ['Date'] }),
});

const recurrence = z.object({
  weekdays: z.array(z.int().min(1).max(7)).max(7),
  everyWeeks: z.int().min(1).max(12),
  skippedDates: z.array(z.string()).max(1000),
});

export function oneWholeDay(date: string): Schedule {
  return {
    startsOn: date,
    endsOn: date,
    fromMinute: null,
    untilMinute: null,
    weekdays: [],
    everyWeeks: 1,
    skippedDates: [],
  };
}

/** `base` with the fields that `input` gives. It is refused unless it would occur. */
export function rescheduled(base: Schedule, input: ScheduleInput): Schedule {
  const { endsOn = base.endsOn, from = base.fromMinute, until = base.untilMinute } = input;
  const { weekdays, everyWeeks, skippedDates } = validate(recurrence, {
    weekdays: input.weekdays ?? base.weekdays,
    everyWeeks: input.everyWeeks ?? base.everyWeeks,
    skippedDates: input.skippedDates ?? base.skippedDates,
  });
  const schedule = {
    startsOn: input.startsOn ?? base.startsOn,
    endsOn,
    fromMinute: from,
    untilMinute: until,
    weekdays: [...new Set(weekdays)].sort((a, b) => a - b),
    everyWeeks: weekdays.length > 0 ? everyWeeks : 1,
    skippedDates: [],
  };
  expectToOccur(schedule);
  // A skipped date that is no longer an occurrence would come back to life with a later edit.
  const stillSkipped = [...new Set(skippedDates)].filter((date) => occursOn(schedule, date));
  return { ...schedule, skippedDates: stillSkipped.sort() };
}

function expectToOccur(schedule: Schedule): void {
  const { startsOn, endsOn, everyWeeks } = schedule;
  if (endsOn !== null && endsOn < startsOn) {
    const message = `The last day, ${endsOn}, is before the first, ${startsOn}.`;
    throw new Refusal({ code: 'ENDS_BEFORE_START', field: ['endsOn'], message });
  }
  if (minutesOf(hoursOf(schedule)) <= 0) {
    const field = [schedule.untilMinute === null ? 'from' : 'until'];
    const message = 'The worker must be back later than they leave, on the same day.';
    throw new Refusal({ code: 'BACK_BEFORE_LEAVING', field, message });
  }
  const firstRound = Array.from({ length: 7 * everyWeeks }, (_, days) => addDays(startsOn, days));
  if (!firstRound.some((date) => occursOn(schedule, date))) {
    const message = 'None of these weekdays falls between the first day and the last.';
    throw new Refusal({ code: 'NEVER_OCCURS', field: ['weekdays'], message });
  }
}
