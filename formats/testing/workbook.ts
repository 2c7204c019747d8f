import { utils, write, type CellObject, type WorkBook } from '@e965/xlsx';

type Cells = (string | number | null | Partial<CellObject>)[][];

/** An .xlsx file with these sheets. */
export function workbookOf(
  sheets: Record<string, Cells>,
  adjust?: (book: WorkBook) => void,
): Buffer {
  const book = utils.book_new();
  for (const [name, cells] of Object.entries(sheets)) {
    utils.book_append_sheet(book, utils.aoa_to_sheet(cells), name);
  }
  adjust?.(book);
  return write(book, { type: 'buffer', compression: true });
}

/** A cell as a spreadsheet stores a duration: a fraction of a day, and a format. */
export const duration = (seconds: number, format: string): CellObject => ({
  t: 'n',
  v: seconds / 86_400,
  z: format,
});
