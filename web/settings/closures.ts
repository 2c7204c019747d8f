import { parseDate } from '@internationalized/date';

/** Holidays in a row, such as a summer break. Both ends count. */
export interface Closure {
  first: string;
  last: string;
}

const dayAfter = (date: string) => parseDate(date).add({ days: 1 }).toString();

export function daysOf({ first, last }: Closure): string[] {
  const days = [];
  for (let day = first; day <= last; day = dayAfter(day)) days.push(day);
  return days;
}

/** Joins sorted days. */
export function closuresOf(days: readonly string[]): Closure[] {
  const closures: Closure[] = [];
  for (const day of days) {
    const latest = closures.at(-1);
    if (latest && dayAfter(latest.last) === day) latest.last = day;
    else closures.push({ first: day, last: day });
  }
  return closures;
}
