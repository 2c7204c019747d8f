import { parse } from 'csv-parse/sync';
import type { Findings } from '../findings/findings.ts';
import { limits } from '../limits.ts';
import { unguard } from './formula-guard.ts';
import { findHeader } from './header.ts';
import { cleanText, refuseLargeTable, type Row, type Sheet } from './sheet.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 32_768;
/** Room for a spreadsheet's 16,384 columns, or for the longest text in every column. */
const LONGEST_LINE = 250_000;

/** Reads CSV, TSV or pasted cells, with whichever separator brings out a table. */
export function readDelimited(file: string, findings: Findings): Sheet {
  const declared = /^"?sep=(.)"?\n/i.exec(file);
  const text = withoutBlankEnd(declared ? file.slice(declared[0].length - 1) : file);
  if (text.split('\n', limits.rows).some((line) => line.length > LONGEST_LINE))
    refuseLargeTable(findings);

  const separator = declared?.[1] ?? likeliestSeparator(text.slice(0, SAMPLE_LENGTH));
  const { records, isBroken } = split(text, separator);
  if (isBroken) findings.refuse('QUOTE_NOT_CLOSED', { row: records.length + 1 });
  const rows = rowsOf(records);
  const isTooWide = ({ cells }: Row) => cells.findLastIndex(Boolean) >= limits.columns;
  return { name: null, rows, isTooLarge: records.length > limits.rows || rows.some(isTooWide) };
}

/** Spreadsheets save rows that are only formatted as bare separators, up to a million of them. */
function withoutBlankEnd(text: string): string {
  let end = text.length;
  while (end > 0 && '\n\t ,;'.includes(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf('\n', end);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}

function split(text: string, separator: string): { records: string[][]; isBroken: boolean } {
  const records: string[][] = [];
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      // For `a, "b, c"`. The library would take a tab for padding too.
      ltrim: separator !== '\t',
      to: limits.rows + 1,
      on_record: (record: string[]) => {
        records.push(record);
        return record;
      },
    });
    return { records, isBroken: false };
  } catch {
    return { records, isBroken: true };
  }
}

function rowsOf(records: readonly string[][]): Row[] {
  const isRuling = (cell: string) => cell === '' || /^:?[-=]+:?$/.test(cell);
  return records
    .map((record, index) => ({
      number: index + 1,
      cells: record.map((cell) => cell && unguard(cleanText(cell))),
    }))
    .filter(({ cells }) => !cells.every(isRuling));
}

/** The separator that gives the most convincing headings, and then the most rows to match them. */
function likeliestSeparator(sample: string): string {
  const trials = SEPARATORS.filter((separator) => sample.includes(separator)).map((separator) => {
    const rows = rowsOf(split(sample, separator).records);
    const header = findHeader(rows);
    const matching = rows.filter(({ cells }) => cells.length === header?.row.cells.length).length;
    return { separator, score: header?.score ?? -1, matching };
  });
  return trials.sort((a, b) => b.score - a.score || b.matching - a.matching)[0]?.separator ?? ',';
}
