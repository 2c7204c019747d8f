import { useTranslations } from 'next-intl';
import type { FilePlaceFragment } from '../generated/graphql.ts';

/** "D (Ana)", as a spreadsheet letters its columns. */
export function columnName(column: number, heading?: string | null): string {
  const before = column > 26 ? columnName(Math.floor((column - 1) / 26)) : '';
  const letters = before + String.fromCharCode(65 + ((column - 1) % 26));
  return heading ? `${letters} (${heading})` : letters;
}

/** Words a place in a file. The file as a whole has no words. */
export function usePlaceWording() {
  const t = useTranslations('import.place');
  return ({ row, column, heading, path }: FilePlaceFragment): string | null => {
    if (column === null) return row === null ? path : t('row', { row: String(row) });
    const name = columnName(column, heading);
    return row === null
      ? t('column', { column: name })
      : t('cell', { row: String(row), column: name });
  };
}
