import type { Findings } from '../findings/findings.ts';
import type { Place } from '../findings/place.ts';
import { limits } from '../limits.ts';
import { plainLine, type Line, type LineTask } from '../line.ts';
import { checkCount, checkOrder, checkSeconds } from './checks.ts';

/** A row of the file that is not blank. */
interface Row {
  readonly row: number;
  readonly text: string;
}

export interface Instance {
  readonly format: 'ALWABP' | 'IN2' | 'ALB';
  readonly line: Line;
  /** The cycle time that the file asks for. */
  readonly cycleTime?: number;
}

const ALB_SECTIONS = [
  'number of tasks',
  'cycle time',
  'order strength',
  'task times',
  'precedence relations',
  'end',
];

export function isAlb(text: string): boolean {
  return /^[^\S\n]*<number of tasks>/im.test(text.slice(0, 1000));
}

/** Whether the text opens with a count, and then a row of times. */
export function isCountedInstance(text: string): boolean {
  return /^\s*\d+[^\S\n]*(\n\s*((-?[\d.,]+|inf)(\s|$)|$)|$)/i.test(text.slice(0, 1000));
}

/**
 * Reads an ALWABP instance or Scholl's .IN2: the number of tasks, a row of times per task, then
 * precedence pairs. With one time in each row, the workers are identical.
 */
export function readCountedInstance(text: string, findings: Findings): Instance {
  const [first, ...rows] = rowsOf(text, findings);
  const count = Number(first?.text);
  checkCount('tasks', count, findings);
  const end = rows.findIndex((row) => /^-1[\s,]+-1\b/.test(row.text));
  const body = end < 0 ? rows : rows.slice(0, end);
  if (body.length < count) {
    findings.refuse('TASK_COUNT_DIFFERS', {}, { expected: count, found: body.length });
  }

  const timeRows = body.slice(0, count);
  const width = valuesOf(timeRows[0]).length;
  checkCount('workers', width, findings);
  const times = timeRows.map((row) => readTimes(row, width, findings));
  const tasks = readPrecedences(count, body.slice(count), findings);
  if (width === 1) {
    const timed = tasks.map((task, index) => ({
      ...task,
      standardTime: times[index]?.[0] ?? undefined,
    }));
    return { format: 'IN2', line: plainLine(timed, []) };
  }
  const workers = Array.from({ length: width }, (_, worker) => ({
    name: `W${worker + 1}`,
    times: new Map(tasks.map(({ name }, task) => [name, times[task]?.[worker] ?? null])),
  }));
  return { format: 'ALWABP', line: plainLine(tasks, workers) };
}

/** Reads the .alb format of Otto, Otto and Scholl: sections that each open with a <tag>. */
export function readAlb(text: string, findings: Findings): Instance {
  const sections = sectionsOf(rowsOf(text, findings), findings);
  const missing = (name: string) => findings.refuse('SECTION_MISSING', {}, { name: `<${name}>` });
  // Without its end, a file may have been cut off in the middle of its precedences.
  if (!sections.has('end')) missing('end');
  const countRow = sections.get('number of tasks')?.[0] ?? missing('number of tasks');
  const count = /^\d+$/.test(countRow.text) ? Number(countRow.text) : missing('number of tasks');
  checkCount('tasks', count, findings);

  const timeRows = sections.get('task times') ?? missing('task times');
  if (timeRows.length !== count) {
    findings.refuse('TASK_COUNT_DIFFERS', {}, { expected: count, found: timeRows.length });
  }
  const times = new Map<string, number | undefined>();
  for (const row of timeRows) {
    const [name = '', time = ''] = checkedValuesOf(row, 2, findings);
    if (!isTaskNumber(name, count)) findings.error('UNKNOWN_TASK', { row: row.row }, { name });
    else if (times.has(name)) findings.error('DUPLICATE_TASK', { row: row.row }, { name });
    times.set(name, readTime(time, { row: row.row }, findings));
  }

  const tasks = readPrecedences(count, sections.get('precedence relations') ?? [], findings);
  const cycle = sections.get('cycle time')?.[0];
  return {
    format: 'ALB',
    line: plainLine(
      tasks.map((task) => ({ ...task, standardTime: times.get(task.name) })),
      [],
    ),
    cycleTime: cycle && readTime(cycle.text, { row: cycle.row }, findings),
  };
}

function rowsOf(text: string, findings: Findings): Row[] {
  const mostRows = 4 * (limits.tasks + limits.precedences);
  const lines = text.trimEnd().split('\n', mostRows + 1);
  if (lines.length > mostRows) checkCount('precedences', lines.length, findings);
  return lines
    .map((line, index) => ({ row: index + 1, text: line.trim() }))
    .filter((row) => row.text);
}

function sectionsOf(rows: readonly Row[], findings: Findings): Map<string, Row[]> {
  const sections = new Map<string, Row[]>();
  let current: Row[] = [];
  for (const row of rows) {
    const name = /^<(.*)>$/.exec(row.text)?.[1]?.toLowerCase();
    if (name === undefined) {
      current.push(row);
      continue;
    }
    if (!ALB_SECTIONS.includes(name))
      findings.warn('SECTION_IGNORED', { row: row.row }, { name: row.text });
    current = sections.get(name) ?? [];
    sections.set(name, current);
  }
  return sections;
}

const valuesOf = (row: Row | undefined) => row?.text.split(/\s+/, limits.columns) ?? [];
const isTaskNumber = (text: string, count: number) =>
  /^[1-9]\d*$/.test(text) && Number(text) <= count;

function checkedValuesOf(row: Row, expected: number, findings: Findings): string[] {
  const values = valuesOf(row);
  if (values.length !== expected) {
    findings.refuse('TIME_COUNT_DIFFERS', { row: row.row }, { expected, found: values.length });
  }
  return values;
}

function readTimes(row: Row, width: number, findings: Findings): (number | null)[] {
  return checkedValuesOf(row, width, findings).map((text, index) => {
    if (/^inf$/i.test(text)) return null;
    const place = width > 1 ? { column: index + 1, heading: `W${index + 1}` } : {};
    return readTime(text, { row: row.row, ...place }, findings) ?? null;
  });
}

function readTime(text: string, place: Place, findings: Findings): number | undefined {
  if (/^-?\d+(\.\d+)?$/.test(text)) return checkSeconds(Number(text), text, place, findings);
  findings.error('NOT_A_TIME', place, { text });
  return undefined;
}

/** The tasks 1…count, ordered by rows that each hold a predecessor and its successor. */
function readPrecedences(count: number, rows: readonly Row[], findings: Findings): LineTask[] {
  checkCount('precedences', rows.length, findings);
  const predecessors = Array.from({ length: count }, () => new Set<string>());
  for (const { row, text } of rows) {
    const [, before, after] = /^(\d+)[\s,]+(\d+)$/.exec(text) ?? [];
    const unknown = [before, after].find((name) => name && !isTaskNumber(name, count));
    if (!before) findings.error('NOT_A_PAIR', { row }, { text });
    else if (unknown) findings.error('UNKNOWN_TASK', { row }, { name: unknown });
    else predecessors[Number(after) - 1]?.add(before);
  }
  const tasks = predecessors.map((after, index) => ({
    name: String(index + 1),
    after: [...after],
  }));
  checkOrder(tasks, () => ({}), findings);
  return tasks;
}
