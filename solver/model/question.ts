import type { PaperMethod } from '../paper/method.ts';
import type { Station } from './plan.ts';
import type { Problem, Worker } from './problem.ts';

export type Method = { readonly name: 'beam' } | { readonly name: 'exact' } | PaperMethod;

/** Asks for one plan. */
export interface PlanQuestion {
  readonly kind: 'PLAN';
  readonly problem: Problem;
  /** The beam search, unless given. */
  readonly method?: Method;
  /** Asks for the fewest workers within this cycle time, instead of the shortest cycle. */
  readonly cycleTime?: number;
  /** A plan to start from. It is ignored unless it is valid for the problem. */
  readonly start?: readonly Station[];
  readonly routine?: Routine;
  /** Workers who are not on the line, whom a remedy may bring in. */
  readonly reserves?: readonly Worker[];
  /** False leaves out the conflict and its remedies, for a study that only counts plans. */
  readonly explain?: boolean;
}

/** Among plans within `tolerance` of the best cycle time, prefer the one closest to `from`. */
export interface Routine {
  readonly from: readonly Station[];
  /** In percent. */
  readonly tolerance: number;
}
