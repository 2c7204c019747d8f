import type { Absence, Prisma } from '../../prisma/generated/client.ts';
import { daysBetween, isWithin, weekdayOf } from './dates.ts';
import { wholeDay, type Stretch } from './stretch.ts';

/** Selects the absences that may occur from `first` to `last`. */
export function absencesDuring(first: string, last: string): Prisma.AbsenceWhereInput {
  return { startsOn: { lte: last }, OR: [{ endsOn: null }, { endsOn: { gte: first } }] };
}

type Pattern = Pick<Absence, 'startsOn' | 'endsOn' | 'weekdays' | 'everyWeeks' | 'skippedDates'>;

export function occursOn(absence: Pattern, date: string): boolean {
  const { startsOn, endsOn, weekdays, everyWeeks, skippedDates } = absence;
  if (!isWithin(date, startsOn, endsOn) || skippedDates.includes(date)) return false;
  if (weekdays.length === 0) return true;
  const week = Math.floor((daysBetween(startsOn, date) + weekdayOf(startsOn) - 1) / 7);
  return weekdays.includes(weekdayOf(date)) && week % everyWeeks === 0;
}

export function hoursOf(absence: Pick<Absence, 'fromMinute' | 'untilMinute'>): Stretch {
  return {
    fromMinute: absence.fromMinute ?? wholeDay.fromMinute,
    untilMinute: absence.untilMinute ?? wholeDay.untilMinute,
  };
}
