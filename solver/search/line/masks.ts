import type { Line } from './line.ts';

/** The provers give each task one worker, and hold a set of workers in one machine word. */
export function isMaskable({ crewSize, workers }: Line): boolean {
  return crewSize === 1 && workers.length < 32;
}

export function isSingle(mask: number): boolean {
  return (mask & (mask - 1)) === 0;
}

/** The lowest member of a set that is not empty. */
export function lowest(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

export function sizeOf(mask: number): number {
  let size = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) size++;
  return size;
}

export function maskOf(members: readonly number[]): number {
  return members.reduce((mask, member) => mask | (1 << member), 0);
}

/** The set of the items that pass a test. */
export function maskWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.reduce((mask, item, index) => (test(item) ? mask | (1 << index) : mask), 0);
}
