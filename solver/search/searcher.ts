import type { Budget } from '../budget.ts';
import type { Board } from './board.ts';
import type { Incumbent } from './incumbent.ts';

/** What the searches of one thread work with. */
export interface Desk {
  readonly incumbent: Incumbent;
  readonly board: Board;
  readonly seed: number;
  /** 0 for the thread that was asked, and from 1 for its helpers. */
  readonly rank: number;
}

/** A search that works on an incumbent a little at a time, so that several can take turns. */
export interface Searcher {
  /** Does one short piece of work. It may be called until the incumbent is proved. */
  advance(budget: Budget): void;
}
