import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Conflict, Status } from '../model/result.ts';

export const MAX_PERIODS = 366;

/** Asks for one plan per period, with as many different (worker, task) pairs as possible. */
export interface RotationQuestion {
  readonly kind: 'ROTATION';
  readonly problem: Problem;
  readonly periods: number;
  readonly limit: RotationLimit;
}

/**
 * What variety may cost: a mean cycle time in seconds, or a share of the best plan's output in
 * percent, below 100. Giving up x% allows a mean cycle time of best / (1 − x / 100).
 */
export type RotationLimit = { readonly meanCycleTime: number } | { readonly outputLoss: number };

/** Progress reports give the variety as `best` and `bound`. */
export interface RotationAnswer {
  readonly status: Status;
  /** The number of different (worker, task) pairs in all periods. Null without a rotation. */
  readonly variety: number | null;
  /** No rotation within the limit has more variety. */
  readonly varietyBound: number | null;
  readonly meanCycleTime: number | null;
  /** The shortest cycle time found for one plan, which a loss of output is measured against. */
  readonly bestCycleTime: number | null;
  /** Empty without a rotation. */
  readonly periods: readonly Plan[];
  readonly lapsedRules: readonly number[];
  /** Preferred rules that give way in every period, because there is no plan with them. */
  readonly setAsideRules: readonly number[];
  /** Why there is no rotation, when the status is INFEASIBLE. */
  readonly conflict: Conflict | null;
  readonly seconds: number;
}
