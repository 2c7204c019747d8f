import { Temporal } from 'temporal-polyfill';
import type { Centre } from '../../prisma/generated/client.ts';

export const DAY_MS = 24 * 60 * 60 * 1000;

/** The date (ISO text) and the minute of the day that a clock at the centre shows. */
export function localTime({ timeZone }: Pick<Centre, 'timeZone'>, instant = new Date()) {
  const zoned = Temporal.Instant.fromEpochMilliseconds(instant.getTime()).toZonedDateTimeISO(
    timeZone,
  );
  return { date: zoned.toPlainDate().toString(), minute: zoned.hour * 60 + zoned.minute };
}

/** Monday is 1. */
export function weekdayOf(date: string): number {
  return Temporal.PlainDate.from(date).dayOfWeek;
}

export function addDays(date: string, days: number): string {
  return Temporal.PlainDate.from(date).add({ days }).toString();
}

export function addMonths(date: string, months: number): string {
  return Temporal.PlainDate.from(date).add({ months }).toString();
}

/** The instant at which a date begins at the centre. */
export function startOfDay({ timeZone }: Pick<Centre, 'timeZone'>, date: string): Date {
  return new Date(Temporal.PlainDate.from(date).toZonedDateTime(timeZone).epochMilliseconds);
}

export function daysBetween(earlier: string, later: string): number {
  return Temporal.PlainDate.from(earlier).until(later).days;
}

/** Whether a date lies in a range whose ends count and may be open. */
export function isWithin(date: string, first: string | null, last: string | null): boolean {
  return (first === null || first <= date) && (last === null || date <= last);
}

type Calendar = Pick<Centre, 'workingDays' | 'holidays'>;

export function isWorkingDay({ workingDays, holidays }: Calendar, date: string): boolean {
  return workingDays.includes(weekdayOf(date)) && !holidays.includes(date);
}

/** The number of working days from `first` up to, but without, `end`. */
export function workingDaysBetween(
  { workingDays, holidays }: Calendar,
  first: string,
  end: string,
) {
  const days = daysBetween(first, end);
  const untilWeekday = (weekday: number) => (weekday - weekdayOf(first) + 7) % 7;
  const regular = workingDays.reduce(
    (count, weekday) => count + Math.max(0, Math.ceil((days - untilWeekday(weekday)) / 7)),
    0,
  );
  const lost = holidays.filter(
    (date) => first <= date && date < end && workingDays.includes(weekdayOf(date)),
  );
  return regular - lost.length;
}
