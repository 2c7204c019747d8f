import type { Plan } from '../../solver/index.ts';

const BAR_WIDTH = 10;
const NARROWEST_TASKS = 24;

/** A plan as a table for a terminal: a row per station, with its share of the cycle as a bar. */
export function stationTable({ stations, cycleTime }: Plan): string {
  const rows = [
    { cells: ['Station', 'Worker', 'Time (s)', 'Load'], tasks: ['Tasks'] },
    ...stations.map(({ number, workers, tasks, time }) => {
      const filled = cycleTime > 0 ? Math.round((BAR_WIDTH * time) / cycleTime) : 0;
      const bar = '█'.repeat(filled).padEnd(BAR_WIDTH, '░') + (time === cycleTime ? ' *' : '');
      return { cells: [String(number), workers.join(' + '), time.toFixed(2), bar], tasks };
    }),
  ];
  const widthOf = (column: number) =>
    Math.max(...rows.map(({ cells }) => cells[column]?.length ?? 0));
  const isNumeric = (column: number) => column === 0 || column === 2;
  const lines = rows.map(({ cells, tasks }) => {
    const start = cells
      .map(
        (cell, column) => `${cell[isNumeric(column) ? 'padStart' : 'padEnd'](widthOf(column))}  `,
      )
      .join('');
    const room = process.stdout.columns
      ? Math.max(process.stdout.columns - start.length - 1, NARROWEST_TASKS)
      : Infinity;
    return start + wrap(tasks, room).join(`,\n${' '.repeat(start.length)}`);
  });
  return lines.join('\n');
}

/** Lists the names in lines of about the given width, never breaking one. */
function wrap(names: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + name.length + 2 <= width)
      lines[lines.length - 1] = `${last}, ${name}`;
    else lines.push(name);
  }
  return lines;
}
