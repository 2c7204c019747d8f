import { read, type CellObject, type Range, type WorkBook, type WorkSheet } from '@e965/xlsx';
import type { Findings } from '../findings/findings.ts';
import { limits } from '../limits.ts';
import { tidy } from '../read/text.ts';
import { repack } from './archive.ts';
import { cleanText, type Cell, type Sheet } from './sheet.ts';

const SECONDS_PER_DAY = 86_400;

/** The sheets of an .xlsx workbook, with the hidden ones left out. */
export function readWorkbook(bytes: Uint8Array, findings: Findings): Sheet[] {
  const workbook = parse(repack(bytes, findings)) ?? findings.refuse('WORKBOOK_DAMAGED', {});
  return workbook.SheetNames.flatMap((name, index) => {
    if (workbook.Workbook?.Sheets?.[index]?.Hidden) return [];
    // The library leaves out a sheet that it cannot parse.
    const sheet = workbook.Sheets[name] ?? findings.refuse('WORKBOOK_DAMAGED', {});
    return sheetOf(name, sheet);
  });
}

function parse(archive: Uint8Array): WorkBook | undefined {
  try {
    return read(archive, { dense: true, cellNF: true, cellHTML: false, sheetStubs: true });
  } catch {
    return undefined;
  }
}

function sheetOf(name: string, sheet: WorkSheet): Sheet {
  const tooLarge = { name, rows: [], isTooLarge: true };
  const grid = new Map<number, Cell[]>();
  // The library's arrays have holes, a million of them before a stray cell: visit only the entries.
  for (const [row, sources] of Object.entries<CellObject[]>(sheet['!data'] ?? [])) {
    const cells: Cell[] = [];
    for (const [column, source] of Object.entries(sources)) {
      const cell = cellOf(source);
      if (cell === '') continue;
      if (Number(row) >= limits.rows || Number(column) >= limits.columns) return tooLarge;
      cells[Number(column)] = cell;
    }
    if (cells.length > 0) grid.set(Number(row), cells);
  }
  for (const range of sheet['!merges']?.slice(0, limits.rows) ?? []) spread(range, grid);
  const rows = [...grid].map(([row, cells]) => ({
    number: row + 1,
    cells: Array.from(cells, (cell: Cell | undefined) => cell ?? ''),
  }));
  return { name, rows };
}

/** A merged cell holds for all of its rows. A number holds for all of its columns, a title does not. */
function spread({ s: start, e: end }: Range, grid: ReadonlyMap<number, Cell[]>): void {
  const cell = grid.get(start.r)?.[start.c];
  if (cell === undefined) return;
  const lastColumn = typeof cell === 'string' ? start.c : Math.min(end.c, limits.columns - 1);
  for (let row = start.r; row <= Math.min(end.r, limits.rows); row++) {
    const cells = grid.get(row);
    if (!cells || (row > start.r && cells[start.c] !== undefined)) continue;
    for (let column = start.c; column <= lastColumn; column++) cells[column] ??= cell;
  }
}

function cellOf({ t: type, v: value, w: shown, z: format, f: formula }: CellObject): Cell {
  if (type === 'e') return { type: 'ERROR', text: shown ?? '#ERROR' };
  if (typeof value === 'string') return cleanText(tidy(value));
  if (typeof value === 'boolean') return String(value);
  if (type === 'n' && typeof value === 'number' && Number.isFinite(value)) {
    return numberCell(value, String(format ?? ''), shown);
  }
  return formula ? { type: 'FORMULA_WITHOUT_VALUE', text: `=${formula}` } : '';
}

/** Only its number format tells a count of seconds from a fraction of a day, or from a date. */
function numberCell(value: number, format: string, shown = String(value)): Cell {
  const codes = format
    .toLowerCase()
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/g, '');
  if (/[hs]|\[m/.test(codes) && !(/[dy]/.test(codes) && value >= 1)) {
    const seconds = Math.round(value * SECONDS_PER_DAY * 1000) / 1000;
    const hidesHours = !codes.includes('h') && !codes.includes('[') && seconds >= 3600;
    const mayBeMistyped =
      seconds > 0 && seconds % 60 === 0 && (!codes.includes('s') || hidesHours || value >= 1);
    const minutes = String((seconds / 60) % 60).padStart(2, '0');
    const text = mayBeMistyped ? `${Math.floor(seconds / 3600)}:${minutes}` : shown;
    return { type: 'DURATION', seconds, mayBeMistyped, text };
  }
  if (/[dmy%]/.test(codes)) return { type: 'OTHER', text: shown };
  const text = String(Number(value.toPrecision(15)));
  // A format such as 0.0 "min" is the only place where the unit stands.
  const unit = /"\s*(min|h|ms)[a-z]*\.?\s*"/i.exec(format)?.[1];
  if (unit) return `${value.toFixed(6)} ${unit}`;
  return { type: 'NUMBER', value, isEstimate: format.includes('~'), text };
}
