import type { Answer, Call, Progress, Question } from '../../solver/index.ts';

/** What the pool sends to a thread: a question of its own, or another thread's call for help. */
export type Assignment = Lead | Help;

export interface Lead {
  readonly question: Question;
  readonly hasHelpers: boolean;
  readonly seconds: number;
  readonly seed?: number;
  readonly workLimit?: number;
  /** One shared word, which stops the search once it is not zero. A busy thread reads no messages. */
  readonly stop: Int32Array;
}

export interface Help {
  readonly call: Call;
  /** From 1. It tells the helpers of one call apart. */
  readonly rank: number;
  readonly stop: Int32Array;
}

/** What a thread sends back. */
export type Report =
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'call'; readonly call: Call }
  /** A helper's answer is null. */
  | { readonly type: 'answer'; readonly answer: Answer | null }
  | { readonly type: 'refusal'; readonly message: string };
