import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Status } from '../model/result.ts';

/** Asks for the shortest cycle with each number of people. Progress reports a `share`. */
export interface CrewSizesQuestion {
  readonly kind: 'CREW_SIZES';
  /**
   * Its rules hold at every size, and so do the preferred ones that the whole crew can keep.
   * `everyoneWorks` is ignored.
   */
  readonly problem: Problem;
}

export interface CrewSizesAnswer {
  /** From one person up to the whole crew. */
  readonly sizes: readonly CrewSize[];
  readonly seconds: number;
}

export interface CrewSize {
  /** The most people on the line. The plan has fewer where one more would not help. */
  readonly size: number;
  readonly status: Status;
  readonly plan: Plan | null;
  /** Who is on the line, in line order. */
  readonly workers: readonly string[];
}
