import { limits } from '../limits.ts';
import { parseHeading, type Meaning } from './heading.ts';
import { cellAt, filledTexts, textOf, type Row } from './sheet.ts';
import { parseTimeCell, readsAsTime } from './time-cell.ts';
import { secondsPer } from './units.ts';

const ROWS_SEARCHED = 50;
const TELLING: readonly Meaning[] = ['TASK', 'ID', 'PREDECESSORS', 'SUCCESSORS', 'TIME', 'WORKER'];

/** The row that reads most like the headings of a table of tasks, and how much so. */
export function findHeader(rows: readonly Row[]): { row: Row; score: number } | undefined {
  const candidates = rows
    .slice(0, ROWS_SEARCHED)
    .map((row) => ({ row, texts: filledTexts(row).slice(0, limits.columns) }))
    .filter(({ texts }) => texts.length > 1)
    .map(({ row, texts }) => ({ row, width: texts.length, score: scoreOf(texts) }));
  const [best] = candidates.toSorted((a, b) => b.score - a.score || b.width - a.width);
  // In a language that is not known, only standing above every time marks the headings.
  const isBelowTimes = candidates.some(
    ({ row, score }) => score < 0 && row.number < (best?.row.number ?? 0),
  );
  return best && (best.score > 0 || (best.score === 0 && !isBelowTimes)) ? best : undefined;
}

function scoreOf(texts: readonly string[]): number {
  const meanings = texts.map((text) => parseHeading(text).meaning);
  const isTime = (text: string, index: number) =>
    meanings[index] === 'UNKNOWN' && readsAsTime(text);
  const known = TELLING.filter((meaning) => meanings.includes(meaning)).length;
  // Workers may be headed 1, 2, 3, so numbers count against a row without ruling it out.
  return known - (texts.some(isTime) ? 0.5 : 0);
}

/**
 * The text over each column, and the rows under the headings. A second row of headings gives
 * units, or the names under a group such as "Workers".
 */
export function splitAtHeader(
  rows: readonly Row[],
  header: Row,
): { headings: string[]; body: Row[] } {
  const body = rows.filter(({ number }) => number > header.number);
  const upper = header.cells.map(textOf);
  const [next] = body;
  if (next?.number !== header.number + 1 || !continuesHeader(upper, next))
    return { headings: upper, body };

  const headings = Array.from({ length: Math.max(upper.length, next.cells.length) }, (_, index) => {
    const [above = '', below] = [upper[index], textOf(cellAt(next, index + 1))];
    const unit = unbracketed(below);
    if (isDash(below)) return above;
    if (above && isUnit(unit)) return `${above} (${unit})`;
    const groupUnit = /[([]([^()[\]]+)[)\]]$/.exec(
      upper.slice(0, index + 1).findLast(Boolean) ?? '',
    )?.[1];
    return below && below !== above && groupUnit && isUnit(groupUnit)
      ? `${below} (${groupUnit})`
      : below || above;
  });
  return { headings, body: body.slice(1) };
}

const unbracketed = (text: string) => text.replace(/^[([](.*)[)\]]$/, '$1');
const isDash = (text: string) => /^[-–—]$/.test(text);
const isUnit = (text: string) => !/^[A-Z]$/.test(text) && secondsPer(text) !== undefined;

function continuesHeader(upper: readonly string[], row: Row): boolean {
  const own = row.cells.map((cell, index) => (textOf(cell) === upper[index] ? '' : textOf(cell)));
  const texts = own.filter(Boolean);
  const units = texts.filter((text) => !isDash(text));
  if (units.length > 0 && units.every((text) => isUnit(unbracketed(text)))) return true;
  const isUnderKey = (text: string, index: number) =>
    text !== '' &&
    ['TASK', 'ID', 'PREDECESSORS'].includes(parseHeading(upper[index] ?? '').meaning);
  return (
    own.some((text, index) => text !== '' && !upper[index]) &&
    !own.some(isUnderKey) &&
    texts.every((text) => parseTimeCell(text).kind === 'UNREADABLE')
  );
}
