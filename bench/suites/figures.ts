import type { Measurement } from '../lab.ts';
import { duration, percent } from '../report/markdown.ts';
import { count, groups, mean, percentAbove } from '../report/statistics.ts';
import type { Case } from '../suite.ts';

/** A measurement beside the published bounds on its value. */
export type Compared = Case & Measurement & { lowerBound: number; bestKnown: number };

export const isProved = ({ status }: Pick<Measurement, 'status'>) => status === 'OPTIMAL';

export const reachesBest = ({ value, bestKnown }: Compared) => value !== null && value <= bestKnown;

export const beatsBest = ({ value, bestKnown }: Compared) => value !== null && value < bestKnown;

/** Over the rows with a plan; the others are counted beside it. */
export function meanGap(rows: readonly Compared[]): string {
  const gaps = rows.flatMap(({ value, bestKnown }) =>
    value === null ? [] : percentAbove(value, bestKnown),
  );
  const missing = rows.length - gaps.length;
  return percent(mean(gaps)) + (missing > 0 ? ` (${missing} without a plan)` : '');
}

export function byFamily<T extends Case>(rows: readonly T[]): [string, readonly T[]][] {
  return [...groups(rows, ({ instance }) => instance.replace(/\/.*/, '')), ['All', rows]];
}

export function firstPlanSeconds({ trace }: Measurement): number {
  return trace[0]?.[0] ?? Infinity;
}

/** How well the searches kept to their time, and how much memory they took. */
export function limitsKept(rows: readonly (Case & Measurement)[]): string {
  const late = Math.max(0, ...rows.map(({ seconds, limit }) => seconds - limit));
  const tardy = count(rows, ({ seconds, limit }) => seconds - limit > Math.max(0.1, 0.03 * limit));
  const megabytes = Math.max(...rows.map((row) => row.megabytes));
  const timing =
    late === 0
      ? 'Every search ended within its limit.'
      : `The latest answer came ${duration(late)} after its limit; ` +
        `${tardy || 'none'} came more than both 100 ms and 3% late.`;
  return `${timing} The process took at most ${megabytes} MB.`;
}

/** Plans below a published bound, and bounds above a published plan. */
export function contradictionsIn(rows: readonly Compared[]): string[] {
  return rows.flatMap(({ instance, variant = '', status, value, bound, lowerBound, bestKnown }) => {
    const name = `${instance} ${variant}`.trim();
    const claimed = status === 'INFEASIBLE' ? Infinity : status === 'OPTIMAL' ? value : bound;
    if (value !== null && value < lowerBound) {
      return `**${name}: a valid plan of ${value} is below the published bound, ${lowerBound}.**`;
    }
    return claimed !== null && claimed > bestKnown
      ? `**${name}: the bound ${claimed} is above the published plan, ${bestKnown}.**`
      : [];
  });
}
