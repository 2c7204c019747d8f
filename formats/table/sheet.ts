import type { Findings } from '../findings/findings.ts';
import { limits } from '../limits.ts';

/** Trimmed text, or what a workbook knows to be more than text. */
export type Cell = string | TypedCell;

export type TypedCell = Readonly<
  { text: string } & (
    | { type: 'NUMBER'; value: number; isEstimate: boolean }
    // Excel stores a typed 1:30 as an hour and a half, whatever was meant.
    | { type: 'DURATION'; seconds: number; mayBeMistyped: boolean }
    | { type: 'ERROR' | 'FORMULA_WITHOUT_VALUE' | 'OTHER' }
  )
>;

export interface Row {
  /** Counted from 1, blank rows included. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

export interface Sheet {
  /** Null for delimited text, whose rows also keep the lengths that they were written with. */
  readonly name: string | null;
  /** Those that are not blank. */
  readonly rows: readonly Row[];
  readonly isTooLarge?: boolean;
}

export function cellAt(row: Row, column: number): Cell {
  return row.cells[column - 1] ?? '';
}

export function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

/** The text in a column, or nothing where the table has no such column. */
export function textAt(row: Row, place: { readonly column: number } | undefined): string {
  return place ? textOf(cellAt(row, place.column)) : '';
}

export function filledTexts(row: Row): string[] {
  return row.cells.filter((cell) => cell !== '').map(textOf);
}

/** Text without the spaces and invisible marks that come along with copying. */
export function cleanText(text: string): string {
  return text.replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '').trim();
}

export function refuseLargeTable(findings: Findings): never {
  return findings.refuse('TABLE_TOO_LARGE', {}, { rows: limits.rows, columns: limits.columns });
}
