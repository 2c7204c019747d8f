import { addDays } from '../i18n/dates.ts';

/** Holidays in a row, such as a summer break. Both ends count. */
export interface Closure {
  first: string;
  last: string;
}

export function daysOf({ first, last }: Closure): string[] {
  const days = [];
  for (let day = first; day <= last; day = addDays(day, 1)) days.push(day);
  return days;
}

/** Joins sorted days. */
export function closuresOf(days: readonly string[]): Closure[] {
  const closures: Closure[] = [];
  for (const day of days) {
    const latest = closures.at(-1);
    if (latest && addDays(latest.last, 1) === day) latest.last = day;
    else closures.push({ first: day, last: day });
  }
  return closures;
}
