import type { Estimate } from './statistics.ts';

export interface Series {
  readonly label: string;
  readonly points: readonly (readonly [seconds: number, percent: number])[];
}

const WIDTH = 720;
const INK = '#1f2933';
const GRID = '#dde2e8';
/** Okabe and Ito's colours, each with a dash pattern of its own, so that neither is needed. */
const STROKES = [
  ['#0072b2', 'none'],
  ['#d55e00', '7 4'],
  ['#009e73', '2 3'],
] as const;

/** Percentages against time, which is on a logarithmic axis. */
export function timeChart(title: string, series: readonly Series[]): string {
  const [left, right, top, bottom] = [56, WIDTH - 24, 72, 320];
  const points = series.flatMap((each) => each.points);
  const times = points.map(([seconds]) => seconds);
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const levels = ticks(points.map(([, value]) => value));
  const xOf = (seconds: number) =>
    place(Math.log(seconds), [first, last].map(Math.log), left, right);
  const yOf = (value: number) => place(value, levels, bottom, top);
  const moments = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100];

  return svg(title, bottom + 40, [
    ...levels.flatMap((level) => [
      line(left, yOf(level), right, yOf(level), level === 0 ? INK : GRID),
      text(left - 8, yOf(level) + 4, `${level}%`, 'end'),
    ]),
    ...moments
      .filter((moment) => moment >= first && moment <= last)
      .flatMap((moment) => [
        line(xOf(moment), top, xOf(moment), bottom, GRID),
        text(xOf(moment), bottom + 22, `${moment} s`, 'middle'),
      ]),
    ...series.flatMap(({ label, points: own }, index) => {
      const [colour, dashes] = STROKES[index] ?? STROKES[0];
      const style = `fill="none" stroke="${colour}" stroke-width="2.5" stroke-dasharray="${dashes}"`;
      const path = own.map(([seconds, value]) => `${xOf(seconds)},${yOf(value)}`).join(' ');
      const key = left + 150 * index;
      return [
        `<polyline points="${path}" ${style}/>`,
        `<polyline points="${key},50 ${key + 28},50" ${style}/>`,
        text(key + 36, 54, label, 'start'),
      ];
    }),
  ]);
}

/** One mean with its confidence interval on each row. A gap parts the groups of rows. */
export function intervalChart(
  title: string,
  rowGroups: readonly (readonly (Estimate & { label: string })[])[],
): string {
  const [left, right, top, step] = [270, WIDTH - 36, 48, 24];
  const rows = rowGroups.flatMap((group) => [null, ...group]).slice(1);
  const bottom = top + step * rows.length;
  const ends = rowGroups.flat().flatMap(({ mean, margin }) => [mean - margin, mean + margin]);
  const levels = ticks(ends);
  const xOf = (value: number) => place(value, levels, left, right);
  const [[colour]] = STROKES;

  return svg(title, bottom + 36, [
    ...levels.flatMap((level) => [
      line(xOf(level), top, xOf(level), bottom, level === 0 ? INK : GRID),
      text(xOf(level), bottom + 20, `${level}%`, 'middle'),
    ]),
    ...rows.flatMap((row, index) => {
      if (!row) return [];
      const y = top + step * (index + 0.5);
      return [
        text(left - 14, y + 4, row.label, 'end'),
        line(xOf(row.mean - row.margin), y, xOf(row.mean + row.margin), y, colour, 2),
        `<circle cx="${xOf(row.mean)}" cy="${y}" r="4.5" fill="${colour}"/>`,
      ];
    }),
  ]);
}

/** Round values that span zero and all of the given ones. */
function ticks(values: readonly number[]): number[] {
  const finite = values.filter(Number.isFinite);
  const [low, high] = [Math.min(0, ...finite), Math.max(0, ...finite)];
  const rough = (high - low || 1) / 7;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.max(1, Math.ceil(high / step))];
  return Array.from({ length: last - first + 1 }, (_, i) =>
    Number(((first + i) * step).toFixed(6)),
  );
}

/** Maps the span of `range` to the pixels from `start` to `end`. */
function place(value: number, range: readonly number[], start: number, end: number): number {
  const [low, high] = [Math.min(...range), Math.max(...range)];
  return Math.round(10 * (start + ((end - start) * (value - low)) / (high - low))) / 10;
}

function line(x1: number, y1: number, x2: number, y2: number, colour: string, width = 1): string {
  return `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colour}" stroke-width="${width}"/>`;
}

function text(x: number, y: number, words: string, anchor: string): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
}

function svg(title: string, height: number, parts: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" ` +
      `role="img" font-family="sans-serif" font-size="13" fill="${INK}">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="16" y="26" font-size="15" font-weight="bold">${title}</text>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
