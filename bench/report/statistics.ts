/** A mean, and half the width of its 95% confidence interval. */
export interface Estimate {
  readonly mean: number;
  readonly margin: number;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/** The least of the values that this percentage of them do not exceed. */
export function percentile(values: readonly number[], percentage: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percentage) / 100) - 1] ?? NaN;
}

export function count<T>(items: readonly T[], holds: (item: T) => boolean): number {
  return items.filter(holds).length;
}

/** How far above the reference a value is, in percent. */
export function percentAbove(value: number, reference: number): number {
  return (100 * (value - reference)) / reference;
}

/** By Student's t, for independent values. */
export function estimate(values: readonly number[]): Estimate {
  const centre = mean(values);
  const freedom = values.length - 1;
  const variance = sum(values.map((value) => (value - centre) ** 2)) / freedom;
  return { mean: centre, margin: tQuantile(freedom) * Math.sqrt(variance / values.length) };
}

/** The 97.5% quantile, by its Cornish–Fisher series: within 0.01 from four degrees of freedom. */
function tQuantile(freedom: number): number {
  return 1.959964 + 2.372271 / freedom + 2.822499 / freedom ** 2 + 2.55585 / freedom ** 3;
}

/** The items by key, in the order in which the keys first appear. */
export function groups<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const byKey = new Map<string, T[]>(items.map((item) => [keyOf(item), []]));
  for (const item of items) byKey.get(keyOf(item))?.push(item);
  return [...byKey];
}
