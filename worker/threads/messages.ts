import type { Answer, Progress, Question } from '../../solver/index.ts';

/** What the pool sends to a thread. */
export interface Assignment {
  readonly question: Question;
  readonly seconds: number;
  readonly seed?: number;
  readonly workLimit?: number;
  /** One shared word, which stops the search once it is not zero. A busy thread reads no messages. */
  readonly stop: Int32Array;
}

/** What a thread sends back. */
export type Report =
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'answer'; readonly answer: Answer }
  | { readonly type: 'refusal'; readonly message: string };
