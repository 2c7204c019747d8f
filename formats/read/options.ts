import type { Findings } from '../findings/findings.ts';
import type { Answers, Questions } from '../findings/questions.ts';

export const columnRoles = [
  'TASK',
  'ID',
  'PREDECESSORS',
  'SUCCESSORS',
  'INSTRUCTION',
  'STANDARD_TIME',
  'WORKER',
  'IGNORED',
] as const;

export type ColumnRole = (typeof columnRoles)[number];

/** What the user knows about a file that the file does not say. */
export interface ReadOptions {
  /** Staffs a file that has one time per task with this many identical workers. */
  readonly workers?: number;
  readonly encoding?: string;
  readonly sheet?: string;
  /** Counted from 1, like every row and column here. */
  readonly headerRow?: number;
  readonly skipRows?: readonly number[];
  /** Each column is given by its number, its heading or its letter. */
  readonly columns?: readonly { readonly column: number | string; readonly role: ColumnRole }[];
  readonly answers?: Answers;
}

/** What every step of reading a table needs. */
export interface Context {
  readonly options: ReadOptions;
  readonly findings: Findings;
  readonly questions: Questions;
}
