import type { Station } from './plan.ts';
import type { Problem } from './problem.ts';

/** What one search lowers, and what it keeps to meanwhile. */
export interface Aim {
  /** Upheaval is the tasks that change hands, and then the changes of seat. */
  readonly objective: 'cycle' | 'workers' | 'upheaval';
  /** In seconds. */
  readonly maxCycleTime?: number;
  readonly maxWorkers?: number;
  /** The plan against which upheaval is measured. */
  readonly routine?: readonly Station[];
}

/** Whether most of the work goes to better plans, or to a proof. */
export type Emphasis = 'beam' | 'exact';

/** All that another thread needs to join a search. It can be posted as it is. */
export interface Call {
  readonly problem: Problem;
  readonly aim: Aim;
  readonly emphasis: Emphasis;
  readonly seed: number;
  /** Shared between the threads. */
  readonly memory: ArrayBufferLike;
}
