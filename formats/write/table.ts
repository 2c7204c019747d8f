import { stringify } from 'csv-stringify/sync';
import { guard } from '../table/formula-guard.ts';

/** Text, a number, or a number of seconds that is only an estimate. */
export type TableValue = string | number | { readonly estimate: number };

export interface Table {
  readonly name: string;
  /** The first row holds the headings. */
  readonly rows: readonly (readonly TableValue[])[];
}

export type Language = 'en' | 'es';

/**
 * CSV as a spreadsheet in that language opens it by a double click: Spanish ones expect semicolons
 * and decimal commas, and Excel needs the byte-order mark to see UTF-8.
 */
export function writeCsv({ rows }: Table, language: Language): Uint8Array {
  const number = (value: number) =>
    language === 'es' ? String(value).replace('.', ',') : String(value);
  const text = (value: TableValue) => {
    if (typeof value === 'string') return guard(value);
    return typeof value === 'number' ? number(value) : `~${number(value.estimate)}`;
  };
  const records = rows.map((row) => row.map(text));
  return Buffer.from(
    stringify(records, {
      bom: true,
      delimiter: language === 'es' ? ';' : ',',
      record_delimiter: 'windows',
      // Quoted for any separator, so that no spreadsheet splits text and finds a formula in it.
      quoted_match: /[;\t\n\r]|,(?!\d+$)/,
    }),
  );
}

/** Text is written as text, so it needs no guard against being run as a formula. */
export async function writeWorkbook(tables: readonly Table[]): Promise<Uint8Array> {
  const { utils, write } = await import('@e965/xlsx');
  const workbook = utils.book_new();
  for (const { name, rows } of tables) {
    const sheet = utils.aoa_to_sheet(
      rows.map((row) => row.map(cellOf)),
      { dense: true },
    );
    sheet['!cols'] = rows[0]?.map((_, column) => ({
      wch: widthOf(rows.map((row) => row[column])),
    }));
    utils.book_append_sheet(workbook, sheet, name);
  }
  return write(workbook, { type: 'buffer', compression: true, bookSST: true }) as Uint8Array;
}

function cellOf(value: TableValue) {
  if (typeof value === 'object') return { t: 'n', v: value.estimate, z: '"~"General' };
  // A workbook reads _x0041_ as an escaped "A", unless its underscore is escaped in turn.
  if (typeof value === 'string') return value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_') || null;
  return value;
}

function widthOf(values: readonly (TableValue | undefined)[]): number {
  const longest = Math.max(
    ...values.map((value) => (typeof value === 'string' ? value.length : 0)),
  );
  return Math.min(Math.max(longest + 2, 8), 60);
}
