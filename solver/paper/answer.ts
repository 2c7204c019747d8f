import { Budget } from '../budget.ts';
import { checkPlan } from '../checker/index.ts';
import type { Control } from '../model/control.ts';
import type { PlanQuestion } from '../model/question.ts';
import type { Result, Status } from '../model/result.ts';
import type { PaperMethod } from './method.ts';
import { searchByPaper, type Standing } from './search.ts';

/** Runs one of the paper's procedures, and reports as every other search does. */
export function answerByPaper(
  { problem, cycleTime }: PlanQuestion,
  method: PaperMethod,
  control: Control,
): Result {
  const budget = new Budget(control);
  const standing = searchByPaper(problem, method, cycleTime, budget, ({ stations, best, bound }) =>
    control.onProgress?.({
      seconds: budget.seconds,
      best: finite(best),
      bound: finite(bound),
      plan: stations && checkPlan(problem, stations).plan,
    }),
  );
  const { plan, idleWorkers, lapsedRules } = checkPlan(problem, standing.stations ?? []);
  return {
    status: statusOf(standing),
    plan: standing.stations && plan,
    lowerBound: finite(standing.bound),
    idleWorkers: standing.stations ? idleWorkers : [],
    lapsedRules,
    setAsideRules: [],
    conflict: null,
    changes: null,
    nodes: budget.work,
    seconds: budget.seconds,
  };
}

function statusOf({ stations, best, bound }: Standing): Status {
  if (stations) return best <= bound ? 'OPTIMAL' : 'FEASIBLE';
  return bound === Infinity ? 'INFEASIBLE' : 'UNKNOWN';
}

function finite(value: number): number | null {
  return value === Infinity ? null : value;
}
