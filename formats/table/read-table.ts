import type { Findings } from '../findings/findings.ts';
import { limits } from '../limits.ts';
import type { Line } from '../line.ts';
import { fold } from '../names.ts';
import type { Context } from '../read/options.ts';
import { readColumns, type Column } from './columns.ts';
import { findHeader, splitAtHeader } from './header.ts';
import { filledTexts, refuseLargeTable, textOf, type Row, type Sheet } from './sheet.ts';
import { lineOfTable } from './table-line.ts';
import { readsAsTime } from './time-cell.ts';

/** How a table was understood, for the user to check and correct. */
export interface TableLayout {
  /** Empty unless the file is a workbook. */
  readonly sheets: readonly string[];
  readonly sheet: string | null;
  readonly headerRow: number | null;
  readonly columns: readonly Column[];
}

/** Finds the table of tasks among the sheets, titles and notes of a file, and reads its line. */
export function readTable(
  sheets: readonly Sheet[],
  context: Context,
): { line: Line | null; table: TableLayout } {
  const { options, findings } = context;
  const sheet = chooseSheet(sheets, context);
  const rows = sheet.rows.filter(({ number }) => !options.skipRows?.includes(number));
  const header =
    options.headerRow === undefined
      ? findHeader(rows)?.row
      : rows.find(({ number }) => number === options.headerRow);
  const layout = { sheets: sheets.flatMap(({ name }) => name ?? []), sheet: sheet.name };
  if (!header) {
    findings.error('NO_HEADINGS', {});
    return { line: null, table: { ...layout, headerRow: null, columns: [] } };
  }

  const { headings, body: below } = splitAtHeader(rows, header);
  const headerText = filledTexts(header).join();
  // A printed table repeats its headings on every page.
  const body = below.filter((row) => filledTexts(row).join() !== headerText);
  if (body.length === 0) findings.refuse('NO_TASKS', {});
  const aligned = sheet.name === null ? withoutOverflow(body, headings.length, findings) : body;
  const columns = readColumns(headings, aligned, context);
  const above = rows.filter(({ number }) => number < header.number);
  const line = findings.attempt(() => lineOfTable({ above, body: aligned, columns }, context));
  return {
    line: line && { ...line, name: titleOf(above) },
    table: { ...layout, headerRow: header.number, columns },
  };
}

function chooseSheet(sheets: readonly Sheet[], { options, findings }: Context): Sheet {
  const { sheet: wanted } = options;
  const scoreOf = ({ rows, isTooLarge }: Sheet) =>
    isTooLarge ? 1 : (findHeader(rows)?.score ?? -1);
  const [best, second] = sheets
    .filter(({ name }) => wanted === undefined || name === null || fold(name) === fold(wanted))
    .map((sheet) => ({ sheet, score: scoreOf(sheet) }))
    .sort((a, b) => b.score - a.score);
  if (!best) {
    const names = sheets.map(({ name }) => name).join(', ');
    return wanted === undefined
      ? findings.refuse('EMPTY_FILE', {})
      : findings.refuse('UNKNOWN_SHEET', {}, { name: wanted, sheets: names });
  }
  if (best.sheet.isTooLarge) refuseLargeTable(findings);
  if (second && second.score > 1)
    findings.warn('SHEET_CHOSEN', {}, { name: best.sheet.name ?? '' });
  return best.sheet;
}

/**
 * In delimited text, an unquoted 12,5 pushes every later time to the wrong worker. It shows in
 * the length of the row, so that is checked here and what overflows is cut off.
 */
function withoutOverflow(body: readonly Row[], width: number, findings: Findings): Row[] {
  const isRegular = 2 * body.filter(({ cells }) => cells.length === width).length >= body.length;
  return body.map((row) => {
    const { number, cells } = row;
    const extra = cells.findIndex((cell, index) => index >= width && readsAsTime(cell));
    if (extra >= 0) {
      findings.error(
        'ROW_TOO_LONG',
        { row: number, column: extra + 1 },
        { text: textOf(cells[extra] ?? '') },
      );
      return { number, cells: cells.slice(0, width) };
    }
    if (isRegular && cells.length !== width && filledTexts(row).length > 1) {
      findings.warn(
        'ROW_LENGTH_DIFFERS',
        { row: number },
        { expected: width, found: cells.length },
      );
    }
    return row;
  });
}

function titleOf([first]: readonly Row[]): string | null {
  const [title, ...more] = first ? filledTexts(first) : [];
  const isName =
    title && more.length === 0 && title.length <= limits.nameLength && !/^#|\p{Cc}/u.test(title);
  return isName ? title : null;
}
