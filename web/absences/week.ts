import { getDayOfWeek, parseDate } from '@internationalized/date';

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
