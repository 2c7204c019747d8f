import type { Line, LineTask, LineWorker } from '../line.ts';
import { parseHeading, WORKER_PREFIX } from '../table/heading.ts';
import { parseTimeCell } from '../table/time-cell.ts';
import { labels } from './labels.ts';
import { writeLineFile } from './line-file.ts';
import { writeCsv, writeWorkbook, type Language, type Table, type TableValue } from './table.ts';

export const exportFormats = ['xlsx', 'csv', 'json'] as const;
export type ExportFormat = (typeof exportFormats)[number];

/** A line as a file. JSON holds all of it; a table holds its tasks, their order and the times. */
export async function writeLine(
  line: Line,
  format: ExportFormat,
  language: Language = 'en',
): Promise<Uint8Array> {
  if (format === 'json') return Buffer.from(writeLineFile(line));
  const table = lineTable(line, language);
  return format === 'csv' ? writeCsv(table, language) : writeWorkbook([table]);
}

/** Predecessors are given by id, since a name may hold any separator. */
export function lineTable({ tasks, workers }: Line, language: Language): Table {
  const words = labels[language];
  const ids = new Map(tasks.map(({ name }, index) => [name, index + 1]));
  const timeOf = ({ times, estimates }: LineWorker, { name }: LineTask): TableValue => {
    const seconds = times.get(name);
    if (seconds == null) return seconds === null ? words.cannot : '';
    return estimates?.has(name) ? { estimate: seconds } : seconds;
  };
  const headings = [words.id, words.task, words.after, words.instruction, words.standardTime];
  const rows = tasks.map((task, index) => [
    index + 1,
    task.name,
    task.after.map((name) => ids.get(name)).join('; '),
    task.instruction ?? '',
    task.standardTime ?? '',
    ...workers.map((worker) => timeOf(worker, task)),
  ]);
  return { name: words.line, rows: [[...headings, ...workers.map(headingOf)], ...rows] };
}

/** A name that would be read as another kind of column, or lose a part, is marked as a worker's. */
function headingOf({ name }: LineWorker): string {
  const { label, meaning } = parseHeading(name);
  const isPlain =
    label === name &&
    ['UNKNOWN', 'WORKER'].includes(meaning) &&
    parseTimeCell(name).kind === 'UNREADABLE';
  return isPlain ? name : WORKER_PREFIX + name;
}
