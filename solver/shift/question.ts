import type { Station } from '../model/plan.ts';
import type { Problem, Worker } from '../model/problem.ts';
import type { Result } from '../model/result.ts';

/** Asks for the fastest and the steadiest plan of each period of one line's shift. */
export interface ShiftQuestion {
  readonly kind: 'SHIFT';
  readonly periods: readonly ShiftPeriod[];
  /** In percent: how much longer than the best cycle time the steadiest plan may be. */
  readonly tolerance: number;
  /** A pace that has been agreed, as a rotation's has. The tolerance counts from it if it is slower. */
  readonly agreedCycleTime?: number;
}

export interface ShiftPeriod {
  readonly problem: Problem;
  /** Workers who are not on the line, whom a remedy may bring in. */
  readonly reserves: readonly Worker[];
  /** The plan to stay close to. Null takes that of the period before, if there is one. */
  readonly from: readonly Station[] | null;
}

export interface ShiftAnswer {
  /** In the order of the question's periods. */
  readonly periods: readonly PeriodAnswer[];
}

export interface PeriodAnswer {
  readonly fastest: Result;
  /** Null unless giving up output saves changes. */
  readonly steadiest: Result | null;
}
