import type { Call } from './call.ts';
import type { Plan } from './plan.ts';

/** How long a search goes on, and who hears from it. */
export interface Control {
  /** The time limit. Infinity leaves stopping to a proof or to `workLimit`. */
  readonly seconds: number;
  /** A limit in search steps. With the same seed it repeats a run exactly, on any machine. */
  readonly workLimit?: number;
  readonly seed?: number;
  /** Polled often. Once it is true, the search returns its best so far. */
  readonly isCancelled?: () => boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Passes a call on to other threads, which answer it with `assist`. Runs then do not repeat. */
  readonly callForHelp?: (call: Call) => void;
}

/** Reported with each better solution or bound, and as a long study advances. */
export interface Progress {
  readonly seconds: number;
  /** The objective's best value so far. */
  readonly best: number | null;
  /** The best value that is still conceivable. */
  readonly bound: number | null;
  /** The best plan so far, where the search is for one plan. */
  readonly plan: Plan | null;
  /** The share done, from 0 to 1, where the work is known in advance. */
  readonly share?: number;
}
