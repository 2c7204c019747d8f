import type { Budget } from '../budget.ts';
import { checkPlan } from '../checker/index.ts';
import type { Problem } from '../model/problem.ts';
import type { Result } from '../model/result.ts';

export function withoutPlan(
  problem: Problem,
  status: 'INFEASIBLE' | 'UNKNOWN',
  budget: Budget,
): Result {
  return {
    status,
    plan: null,
    lowerBound: null,
    idleWorkers: [],
    lapsedRules: checkPlan(problem, []).lapsedRules,
    setAsideRules: [],
    conflict: null,
    changes: null,
    nodes: budget.work,
    seconds: budget.seconds,
  };
}
