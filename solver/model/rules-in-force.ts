import type { Problem } from './problem.ts';
import { type Rule, workersOf } from './rule.ts';

/** The rules that name no absent worker, each with its index among the problem's rules. */
export function rulesInForce({ rules, workers }: Problem): { rule: Rule; index: number }[] {
  const present = new Set(workers.map(({ id }) => id));
  return rules
    .map((rule, index) => ({ rule, index }))
    .filter(({ rule }) => workersOf(rule).every((worker) => present.has(worker)));
}
