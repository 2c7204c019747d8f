/** About five round values for a chart's axis, which enclose the range. */
export function ticksAround(lowest: number, highest: number): number[] {
  const rough = Math.max(highest - lowest, 1) / 4;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
  const first = Math.floor(lowest / step);
  const length = Math.floor(highest / step) - first + 2;
  return Array.from({ length }, (_, index) => (first + index) * step);
}
