import type { Findings } from '../findings/findings.ts';
import { limits } from '../limits.ts';
import { plainLine, type Line, type LineTask, type LineWorker } from '../line.ts';
import { fold } from '../names.ts';
import { checkCount, checkNames, checkOrder, checkText, reportUnknown } from '../read/checks.ts';
import type { Context } from '../read/options.ts';
import type { Column } from './columns.ts';
import { filledTexts, textAt, type Row } from './sheet.ts';
import { columnsFor, readTaskRows, type TaskRow } from './task-rows.ts';
import { TimeReader, type UnitHint } from './times.ts';

interface Table {
  /** Titles and notes over the headings. */
  readonly above: readonly Row[];
  readonly body: readonly Row[];
  readonly columns: readonly Column[];
}

const placeOf = (row: Row | undefined, column: Column | undefined) => ({
  row: row?.number,
  column: column?.column,
  heading: column?.heading,
});

/** The line in a table whose columns have their roles. */
export function lineOfTable({ above, body, columns }: Table, context: Context): Line | null {
  const { findings } = context;
  const [nameColumn] = columnsFor(columns, 'TASK');
  const [standardColumn] = columnsFor(columns, 'STANDARD_TIME');
  const [instructionColumn] = columnsFor(columns, 'INSTRUCTION');
  const workerColumns = columnsFor(columns, 'WORKER');
  if (!nameColumn) return null;
  checkCount('workers', workerColumns.length, findings);

  const rows = readTaskRows(body, columns, findings);
  checkNames(rows, 'DUPLICATE_TASK', (index) => placeOf(rows[index], nameColumn), findings);
  checkReferences(rows, columnsFor(columns, 'ID')[0], findings);
  const taskRows = new Set(rows.map(({ number }) => number));
  const hint = unitHint([...above, ...body.filter(({ number }) => !taskRows.has(number))]);
  const times = new TimeReader(rows, columnsFor(columns, 'WORKER', 'STANDARD_TIME'), hint, context);

  const tasks = rows.map((row): LineTask => {
    const instruction = textAt(row, instructionColumn);
    checkText(instruction, limits.instructionLength, placeOf(row, instructionColumn), findings);
    return {
      name: row.name,
      after: [...row.after].map(({ name }) => name),
      instruction: instruction || undefined,
      standardTime: (standardColumn && times.read(row, standardColumn)?.seconds) ?? undefined,
    };
  });
  checkCount('precedences', tasks.flatMap(({ after }) => after).length, findings);
  const [linkColumn] = columnsFor(columns, 'PREDECESSORS', 'SUCCESSORS');
  checkOrder(tasks, (index) => placeOf(rows[index], linkColumn), findings);

  const workers = workerColumns.map((column): LineWorker => {
    const seconds = new Map<string, number | null>();
    const estimates = new Set<string>();
    rows.forEach((row, index) => {
      const time = times.read(row, column, tasks[index]?.standardTime);
      if (time) seconds.set(row.name, time.seconds);
      if (time?.isEstimate) estimates.add(row.name);
    });
    return {
      name: column.label,
      times: seconds,
      estimates: estimates.size > 0 ? estimates : undefined,
    };
  });
  checkNames(
    workers,
    'DUPLICATE_WORKER',
    (index) => placeOf(undefined, workerColumns[index]),
    findings,
  );
  return plainLine(tasks, workers);
}

function checkReferences(
  rows: readonly TaskRow[],
  idColumn: Column | undefined,
  findings: Findings,
): void {
  const labels = rows.flatMap(({ id, name }) => [name, id]).filter(Boolean);
  const ids = new Set<string>();
  for (const row of rows) {
    if (row.id && ids.has(row.id))
      findings.error('DUPLICATE_ID', placeOf(row, idColumn), { name: row.id });
    ids.add(row.id);
    for (const { name, column } of row.unknown) {
      reportUnknown('UNKNOWN_TASK', name, labels, placeOf(row, column), findings);
    }
  }
}

function unitHint(rows: readonly Row[]): UnitHint | undefined {
  for (const row of rows) {
    const text = filledTexts(row).find((each) =>
      /\bminut(es|os|s|en|i)\b|(\(|\b[ei]n )mins?\b/.test(fold(each)),
    );
    if (text) return { text, place: { row: row.number } };
  }
  return undefined;
}
