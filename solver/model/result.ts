import type { Plan } from './plan.ts';

/** Only a proof is OPTIMAL or INFEASIBLE. UNKNOWN means out of time, with no plan. */
export type Status = 'OPTIMAL' | 'FEASIBLE' | 'INFEASIBLE' | 'UNKNOWN';

/** What a search for one plan found. Rules are given as indices into the problem's rules. */
export interface Result {
  readonly status: Status;
  readonly plan: Plan | null;
  /** Bounds the cycle time, or the number of workers when that is the objective. */
  readonly lowerBound: number | null;
  readonly idleWorkers: readonly string[];
  /** Rules that name an absent worker. */
  readonly lapsedRules: readonly number[];
  /** Preferred rules that had to give way. */
  readonly setAsideRules: readonly number[];
  /** Why there is no plan, when the status is INFEASIBLE. */
  readonly conflict: Conflict | null;
  /** The number of tasks that change worker, when the search stayed close to an earlier plan. */
  readonly changes: number | null;
  /** Search nodes generated. */
  readonly nodes: number;
  readonly seconds: number;
}

export type ConflictReason =
  | 'NOBODY_CAN_DO'
  | 'WORKER_CAN_DO_NOTHING'
  | 'MORE_WORKERS_THAN_TASKS'
  | 'MORE_WORKERS_THAN_STATIONS'
  | 'TOO_FEW_STATIONS'
  | 'NO_TASK_FOR_EVERYONE'
  | 'CYCLE_TIME_TOO_SHORT'
  | 'NO_ORDER'
  | 'RULES';

export interface Conflict {
  readonly reason: ConflictReason;
  /** The tasks that nobody present can do. */
  readonly tasks: readonly string[];
  /** The workers who can do nothing, on a line where everyone works. */
  readonly workers: readonly string[];
  /** With only these rules there is no plan. Empty when there is none even without rules. */
  readonly rules: readonly number[];
  /** False when time ran out before `rules` was minimal. */
  readonly minimal: boolean;
  readonly remedies: readonly Remedy[];
}

/** A change to the problem for which a plan was found, with that plan's cycle time. */
export type Remedy = Readonly<
  (
    | { kind: 'DROP_RULES'; rules: readonly number[] }
    | { kind: 'LEAVE_OFF' | 'BRING_IN'; workers: readonly string[] }
    | { kind: 'ALLOW_IDLE' | 'MORE_STATIONS' | 'LONGER_CYCLE' }
  ) & { cycleTime: number }
>;
