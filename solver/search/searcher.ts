import type { Budget } from '../budget.ts';

/** A search that works on an incumbent a little at a time, so that several can take turns. */
export interface Searcher {
  /** Does one short piece of work. It may be called until the incumbent is proved. */
  advance(budget: Budget): void;
}
