/** Where in a file something is. Rows and columns count from 1, as in a spreadsheet. */
export interface Place {
  readonly row?: number;
  readonly column?: number;
  readonly heading?: string;
  /** A field of a line file, such as `tasks[2].after`. */
  readonly path?: string;
}

/** 1 is A, 27 is AA. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + letter : letter;
}

/** "Row 7, column D (Worker B)", or nothing for the file as a whole. */
export function describePlace({ row, column, heading, path }: Place): string {
  if (path) return path;
  const parts = [];
  if (row) parts.push(`row ${row}`);
  if (column) parts.push(`column ${columnLetters(column)}${heading ? ` (${heading})` : ''}`);
  return parts.join(', ').replace(/^./, (first) => first.toUpperCase());
}
