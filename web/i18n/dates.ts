import {
  fromAbsolute,
  getDayOfWeek,
  parseDate,
  toCalendarDate,
  toTime,
} from '@internationalized/date';

export function addDays(date: string, days: number): string {
  return parseDate(date).add({ days }).toString();
}

/** Monday is 1. */
export function weekdayOf(date: string): number {
  return getDayOfWeek(parseDate(date), 'en', 'mon') + 1;
}

export function mondayOf(date: string): string {
  return addDays(date, 1 - weekdayOf(date));
}

/** From Monday to Sunday. */
export function weekOf(date: string): string[] {
  return Array.from({ length: 7 }, (_, days) => addDays(mondayOf(date), days));
}

export interface Clock {
  date: string;
  /** Such as 08:30, so that times compare as text. */
  time: string;
}

export function clockAt(epochMs: number, timeZone: string): Clock {
  const zoned = fromAbsolute(epochMs, timeZone);
  return { date: toCalendarDate(zoned).toString(), time: toTime(zoned).toString().slice(0, 5) };
}
