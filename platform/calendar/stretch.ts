/** Part of a day, in minutes after midnight. Its end is not in it. */
export interface Stretch {
  readonly fromMinute: number;
  readonly untilMinute: number;
}

export const wholeDay: Stretch = { fromMinute: 0, untilMinute: 24 * 60 };

export function shiftOf(centre: { shiftStart: number; shiftEnd: number }): Stretch {
  return { fromMinute: centre.shiftStart, untilMinute: centre.shiftEnd };
}

export function stretchOf({ fromMinute, untilMinute }: Stretch): Stretch {
  return { fromMinute, untilMinute };
}

export function minutesOf({ fromMinute, untilMinute }: Stretch): number {
  return untilMinute - fromMinute;
}

export function holds({ fromMinute, untilMinute }: Stretch, minute: number): boolean {
  return fromMinute <= minute && minute < untilMinute;
}

export function overlap(a: Stretch, b: Stretch): boolean {
  return a.fromMinute < b.untilMinute && b.fromMinute < a.untilMinute;
}

export function covers(outer: Stretch, inner: Stretch): boolean {
  return outer.fromMinute <= inner.fromMinute && inner.untilMinute <= outer.untilMinute;
}

/** What two overlapping stretches have in common. */
export function common(a: Stretch, b: Stretch): Stretch {
  return {
    fromMinute: Math.max(a.fromMinute, b.fromMinute),
    untilMinute: Math.min(a.untilMinute, b.untilMinute),
  };
}

/** The parts of `whole` before and after a stretch that overlaps it. */
export function around(whole: Stretch, gap: Stretch): Stretch[] {
  return [
    { fromMinute: whole.fromMinute, untilMinute: gap.fromMinute },
    { fromMinute: gap.untilMinute, untilMinute: whole.untilMinute },
  ].filter((part) => minutesOf(part) > 0);
}

/** The earliest among equals. */
export function longest<T extends Stretch>(stretches: readonly T[]): T | undefined {
  return stretches.toSorted(
    (a, b) => minutesOf(b) - minutesOf(a) || a.fromMinute - b.fromMinute,
  )[0];
}

export function coincide(a: Stretch, b: Stretch): boolean {
  return a.fromMinute === b.fromMinute && a.untilMinute === b.untilMinute;
}

/**
 * Divides `whole` into the longest stretches over which `stateAt` gives the same text.
 * The state may change only where one of `marks` begins or ends.
 */
export function divide(
  whole: Stretch,
  marks: readonly Stretch[],
  stateAt: (minute: number) => string,
): Stretch[] {
  const edges = marks.flatMap((mark) => [mark.fromMinute, mark.untilMinute]);
  const starts = [...new Set([whole.fromMinute, ...edges])]
    .filter((minute) => holds(whole, minute))
    .sort((a, b) => a - b)
    .map((minute) => ({ minute, state: stateAt(minute) }))
    .filter(({ state }, index, all) => state !== all[index - 1]?.state);
  return starts.map(({ minute }, index) => ({
    fromMinute: minute,
    untilMinute: starts[index + 1]?.minute ?? whole.untilMinute,
  }));
}
