import type { Budget } from './budget.ts';
import type { Plan } from './model/plan.ts';
import type { Problem } from './model/problem.ts';
import type { Result } from './model/result.ts';
import { solve } from './solve.ts';

/** What a study of many crews needs to know about one of them. */
export type CrewResult = Pick<Result, 'status' | 'plan'>;

/** The best plan for those present, without asking why there is none. */
export function solveCrew(problem: Problem, budget: Budget, start?: Plan | null): CrewResult {
  if (uncoveredTasks(problem).length > 0) return { status: 'INFEASIBLE', plan: null };
  const { status, plan } = budget.run((control) =>
    solve({ kind: 'PLAN', problem, start: start?.stations }, control),
  );
  return { status, plan };
}

/** The tasks for which nobody present has a time. */
export function uncoveredTasks({ tasks, workers }: Problem): string[] {
  return tasks
    .filter((_, task) => workers.every(({ times }) => times[task] === null))
    .map(({ id }) => id);
}

export function isProved({ status }: CrewResult): boolean {
  return status === 'OPTIMAL' || status === 'INFEASIBLE';
}
