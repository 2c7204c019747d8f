export type Cell = string | number;

/** A table that reads well on a terminal too: the first column to the left, the others right. */
export function table(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const texts = [headings, ...rows].map((row) => row.map(String));
  const widths = headings.map((_, column) =>
    Math.max(3, ...texts.map((row) => row[column]?.length ?? 0)),
  );
  const [head = [], ...body] = texts.map((row) =>
    widths.map((width, column) => (row[column] ?? '')[column ? 'padStart' : 'padEnd'](width)),
  );
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  return [head, rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** A dash stands for a figure that does not exist, such as the mean of nothing. */
export function decimal(value: number, digits: number, unit = ''): string {
  if (!Number.isFinite(value)) return '–';
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return (
    value
      .toLocaleString('en', options)
      .replace(/^-(?=[0.]*$)/, '')
      .replace('-', '−') + unit
  );
}

export function percent(value: number, digits = 2): string {
  return decimal(value, digits, '%');
}

export function duration(seconds: number): string {
  if (seconds < 1) return decimal(seconds * 1000, seconds < 0.01 ? 1 : 0, ' ms');
  return seconds < 120 ? decimal(seconds, 1, ' s') : decimal(seconds / 60, 0, ' min');
}
