import type { Findings } from '../findings/findings.ts';
import { limits } from '../limits.ts';
import { checkCount } from '../read/checks.ts';
import type { ColumnRole } from '../read/options.ts';
import type { Column } from './columns.ts';
import { wordsOf } from './heading.ts';
import { cellAt, filledTexts, textAt, type Row } from './sheet.ts';
import { TaskIndex } from './task-index.ts';
import { faceValue } from './time-cell.ts';
import { FILLER_WORDS, TIME_WORDS, TOTAL_WORDS } from './vocabulary.ts';

/** A row under the headings, with the rows that it comes after. */
export interface TaskRow extends Row {
  readonly id: string;
  readonly name: string;
  readonly after: Set<TaskRow>;
  /** What its predecessor and successor cells name that is no task. */
  readonly unknown: { readonly name: string; readonly column: Column }[];
}

/** Room for titles, totals and notes among the tasks. */
const MOST_OTHER_ROWS = 1000;
const NOTE_START = /^([#*]|\/\/|--|==|(notes?|notas?|source|fuente|obs\p{L}*)\s*:)/iu;

export const columnsFor = (columns: readonly Column[], ...roles: ColumnRole[]): Column[] =>
  columns.filter(({ role }) => role && roles.includes(role));

/** The rows that are tasks, linked to each other. Totals and notes are left out, with a warning. */
export function readTaskRows(
  body: readonly Row[],
  columns: readonly Column[],
  findings: Findings,
): TaskRow[] {
  checkCount('tasks', body.length - MOST_OTHER_ROWS, findings);
  const [idColumn] = columnsFor(columns, 'ID');
  const [nameColumn] = columnsFor(columns, 'TASK');
  const rows = body.map((row): TaskRow => {
    const name = textAt(row, nameColumn).replace(/\s*[\n\u00a0]\s*/g, ' ');
    return { ...row, id: textAt(row, idColumn), name, after: new Set(), unknown: [] };
  });
  const linked = link(rows, columnsFor(columns, 'PREDECESSORS', 'SUCCESSORS'), findings);

  const timeColumns = columnsFor(columns, 'WORKER', 'STANDARD_TIME');
  const hasTimes = (row: Row) => timeColumns.some(({ column }) => cellAt(row, column) !== '');
  const isAnchored = (row: TaskRow) =>
    linked.has(row) || (row.id !== '' && row.name !== '' && !isTotalLabel(row.id));
  const isTimed = rows.some(hasTimes);
  const lastSure = rows.findLastIndex(
    (row) => isAnchored(row) || (row.name !== '' && hasTimes(row) && !isTotalLabel(row.name)),
  );
  const isInCapitals = ({ name }: TaskRow) => /\p{Lu}{4}/u.test(name) && !/\p{Ll}/u.test(name);
  const capitalsStandOut = isTimed && !rows.some((row) => hasTimes(row) && isInCapitals(row));
  const lastLinked = rows.findLastIndex((row) => linked.has(row));
  const hasIds = rows.some(({ id }) => id !== '');

  const tasks = rows.filter((row, index) => {
    if (isAnchored(row)) return true;
    const isAfterGap = (from: number) =>
      from >= 0 && index > from && row.number - (rows[from]?.number ?? 0) > index - from;
    const isTotalOrNote = hasTimes(row)
      ? isTotal(row, rows.slice(0, index), timeColumns)
      : isNote(row) ||
        (capitalsStandOut && isInCapitals(row)) ||
        (isTimed && (isAfterGap(lastSure) || hasIds));
    const place = { row: row.number };
    if (isTotalOrNote) findings.warn('ROW_IGNORED', place, { text: filledTexts(row)[0] ?? '' });
    else if (row.name && isTimed && !hasTimes(row))
      findings.warn('TASK_WITHOUT_TIMES', place, { name: row.name });
    else if (row.name && isAfterGap(lastLinked))
      findings.warn('ROW_APART', place, { name: row.name });
    return !isTotalOrNote;
  });
  checkCount('tasks', tasks.length, findings);
  return tasks;
}

/** Fills in each row's predecessors, and returns the rows that take part in a precedence. */
function link(
  rows: readonly TaskRow[],
  columns: readonly Column[],
  findings: Findings,
): Set<TaskRow> {
  const index = new TaskIndex(rows);
  const linked = new Set<TaskRow>();
  let references = 0;
  for (const column of columns) {
    for (const row of rows) {
      const { tasks, unknown } = index.resolve(textAt(row, column));
      // A table with both predecessors and successors lists each precedence twice.
      references += (tasks.length + unknown.length) / columns.length;
      checkCount('precedences', references, findings);
      for (const name of unknown) row.unknown.push({ name, column });
      for (const other of tasks) {
        if (column.role === 'PREDECESSORS') row.after.add(other);
        else other.after.add(row);
        linked.add(row).add(other);
      }
    }
  }
  return linked;
}

function isNote({ name, cells, unknown }: TaskRow): boolean {
  if (name === '') return unknown.length === 0;
  const isProse = name.length > limits.nameLength || (cells.length === 1 && /\s.*[.:]$/.test(name));
  return isProse || NOTE_START.test(name) || isTotalLabel(name);
}

/** "Total", "Grand total (s)" or "Cycle time", but not "Total check". */
function isTotalLabel(label: string): boolean {
  const words = wordsOf(label.slice(0, limits.nameLength).replace(/\(.*\)/, ''));
  const isSummary = (word: string) => TOTAL_WORDS.has(word) || TIME_WORDS.has(word);
  return words.some(isSummary) && words.every((word) => isSummary(word) || FILLER_WORDS.has(word));
}

function isTotal(row: TaskRow, above: readonly TaskRow[], timeColumns: readonly Column[]): boolean {
  const [label = ''] = filledTexts(row);
  if (isTotalLabel(label) || isTotalLabel(row.name)) return true;
  if (row.name !== '' && !wordsOf(row.name).some((word) => TOTAL_WORDS.has(word))) return false;
  return timeColumns.every(({ column }) => {
    if (cellAt(row, column) === '') return true;
    const sum = above.reduce((total, each) => total + (faceValue(cellAt(each, column)) ?? 0), 0);
    return above.length > 1 && Math.abs(sum - (faceValue(cellAt(row, column)) ?? NaN)) < 0.05;
  });
}
