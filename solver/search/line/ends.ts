import type { Position } from '../../model/rule.ts';

/** A station in use is of exactly one of these four sorts. A set of them is a bit mask. */
export const FIRST = 1;
export const MIDDLE = 2;
export const LAST = 4;
export const ONLY = 8;
export const ANYWHERE = FIRST | MIDDLE | LAST | ONLY;

/** Where a task or a worker may be. */
export interface Spot {
  /** The sorts of station that are allowed. */
  ends: number;
  /** The station's number, or 0 for any. */
  pin: number;
}

export function sortOf(isFirst: boolean, isLast: boolean): number {
  if (isFirst) return isLast ? ONLY : FIRST;
  return isLast ? LAST : MIDDLE;
}

export function spotOf(position: Position): Spot {
  if (typeof position === 'number') return { ends: ANYWHERE, pin: position };
  const ends = { FIRST: FIRST | ONLY, LAST: LAST | ONLY, EITHER_END: ANYWHERE & ~MIDDLE, MIDDLE };
  return { ends: ends[position], pin: 0 };
}

/** Narrows `spot` to what `other` allows too. Two different numbers leave nowhere. */
export function narrow(spot: Spot, other: Readonly<Spot>): void {
  spot.ends &= spot.pin && other.pin && spot.pin !== other.pin ? 0 : other.ends;
  spot.pin ||= other.pin;
}

export function allows(spot: Readonly<Spot>, sort: number, number: number): boolean {
  return (spot.ends & sort) !== 0 && (spot.pin === 0 || spot.pin === number);
}

export function isFree(spot: Readonly<Spot>): boolean {
  return spot.ends === ANYWHERE && spot.pin === 0;
}

export function mirrorEnds(ends: number): number {
  return (ends & (MIDDLE | ONLY)) | (ends & FIRST ? LAST : 0) | (ends & LAST ? FIRST : 0);
}
