import type { Plan } from '../model/plan.ts';
import type { Problem, Worker } from '../model/problem.ts';

/**
 * Asks who should move to another line: first so that as many lines as possible run, then to
 * raise the lowest share of target among those that run, then with the fewest loans.
 */
export interface LendingQuestion {
  readonly kind: 'LENDING';
  readonly lines: readonly LendingLine[];
  /** Workers who stay where they are, such as those whose rules a loan would make lapse. */
  readonly pinned: readonly string[];
  /** A loan must be worth it: the lowest share may stay this many percent short of the best (0). */
  readonly tolerance?: number;
}

export interface LendingLine {
  readonly id: string;
  /** Its own present workers, and all its rules. A rule about a guest holds once they come. */
  readonly problem: Problem;
  /** Present workers of other lines, or of no line, with their times on this one. */
  readonly guests: readonly Worker[];
  /** The cycle time that meets the line's target. Without one, running is enough. */
  readonly targetCycleTime: number | null;
}

export interface Loan {
  readonly worker: string;
  /** Null for a worker who belongs to no line. */
  readonly from: string | null;
  readonly to: string;
}

export interface LendingAnswer {
  /** OPTIMAL when no other set of loans is better. Lending nobody is always FEASIBLE. */
  readonly status: 'OPTIMAL' | 'FEASIBLE';
  readonly loans: readonly Loan[];
  /** In the order of the question's lines. */
  readonly lines: readonly LineAfterLoans[];
  /** The search steps used. A stored answer may lack them. */
  readonly nodes?: number;
  readonly seconds: number;
}

export interface LineAfterLoans {
  readonly id: string;
  /** The cycle time without any loan, or null if no plan was found. */
  readonly before: number | null;
  /** The cycle time with all the loans, or null if no plan was found. */
  readonly after: number | null;
  /** The plan that reaches `after`. */
  readonly plan: Plan | null;
}
