import type { Budget } from '../budget.ts';
import { WideningBeam } from './beam/widening.ts';
import type { Incumbent } from './incumbent.ts';

/** Searches until the incumbent is proved or the budget is spent. */
export function pursue(incumbent: Incumbent, budget: Budget): void {
  const beam = new WideningBeam(incumbent, budget.seed);
  while (!incumbent.isProved && !budget.isSpent()) beam.advance(budget);
}
