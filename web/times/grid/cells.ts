import type { TaskTimeFactsFragment } from '../../generated/graphql.ts';
import { decimalMarkOf, readSeconds, type SecondsFault } from '../../lines/seconds.ts';

/** What a cell says. Null is "not measured". */
export type Value = Pick<TaskTimeFactsFragment, 'kind' | 'seconds'> | null;

export interface Pair {
  readonly taskId: string;
  readonly workerId: string;
}

export interface Edit extends Pair {
  /** What the person who edits had before their eyes. */
  readonly from: Value;
  readonly to: Value;
  /** The timings decide, and `to` is what they are expected to give. */
  readonly followTimings?: boolean;
}

export interface Person {
  readonly id: string;
  readonly name: string;
  readonly isGuest: boolean;
}

export const CANNOT_DO: Value = { kind: 'CANNOT_DO', seconds: null };

export const keyOf = ({ taskId, workerId }: Pair) => `${taskId} ${workerId}`;

export const isSame = (a: Value, b: Value) => a?.kind === b?.kind && a?.seconds === b?.seconds;

export function readCell(typed: string, decimalMark?: string): Value | SecondsFault {
  const text = typed.trim();
  if (text === '') return null;
  if (/^([-–—−]+|no|inf|∞|cannot( do)?|no puede)$/i.test(text)) return CANNOT_DO;
  // On a Spanish keyboard ~ is hard to type, so a question mark after the time does as well.
  const bare = text.replace(/^[~≈]|\?$/, '');
  const seconds = readSeconds(bare, decimalMark);
  if (typeof seconds === 'string') return seconds;
  return { kind: bare === text ? 'MEASURED' : 'ESTIMATED', seconds };
}

/** A cell as it is typed and copied. */
export function writeCell(value: Value, writeSeconds: (seconds: number) => string): string {
  if (value === null) return '';
  if (value.seconds == null) return '-';
  return (value.kind === 'ESTIMATED' ? '~' : '') + writeSeconds(value.seconds);
}

/** Reads cells as a spreadsheet puts them on the clipboard, row by row. */
export function readBlock(clipboard: string) {
  const rows = clipboard
    .replace(/(\r\n?|\n)$/, '')
    .split(/\r\n?|\n/)
    .map((row) => row.split('\t'));
  const decimalMark = decimalMarkOf(rows.flat());
  return rows.map((row) => row.map((text) => ({ text, value: readCell(text, decimalMark) })));
}
