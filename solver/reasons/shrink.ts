import { type Finding, isPlan } from './trials.ts';

export interface Shrunk<T> {
  readonly items: readonly T[];
  /** False if an item was kept only because its trial ran out of time. */
  readonly minimal: boolean;
}

/** A part of `items` that still allows no plan, and of which no item can be spared. */
export function shrinkConflict<T>(items: readonly T[], trial: (items: T[]) => Finding): Shrunk<T> {
  return shrink(items, trial, (finding) => finding === 'NONE');
}

/** A part of `items` that still gives a plan, and of which no item can be spared. */
export function shrinkRemedy<T>(items: readonly T[], trial: (items: T[]) => Finding): Shrunk<T> {
  return shrink(items, trial, isPlan);
}

/** Takes away halves, then their halves: about k log n trials to keep k items of n. */
function shrink<T>(
  items: readonly T[],
  trial: (items: T[]) => Finding,
  suffices: (finding: Finding) => boolean,
): Shrunk<T> {
  let kept = items;
  let minimal = true;
  const spare = (part: readonly T[]): void => {
    const rest = kept.filter((item) => !part.includes(item));
    // The callers know that nothing at all does not suffice.
    const finding = rest.length > 0 ? trial(rest) : null;
    if (finding && suffices(finding)) {
      kept = rest;
    } else if (part.length > 1) {
      spare(part.slice(part.length >> 1));
      spare(part.slice(0, part.length >> 1));
    } else if (finding === 'UNKNOWN') {
      minimal = false;
    }
  };
  spare(items);
  return { items: kept, minimal };
}
