import type { Budget } from './budget.ts';
import type { Plan } from './model/plan.ts';
import type { Problem } from './model/problem.ts';
import type { Result } from './model/result.ts';
import { solve } from './solve.ts';

/** What a study of many crews needs to know about one of them. */
export type CrewResult = Pick<Result, 'status' | 'plan'>;

/** The best plan for those present, without asking why there is none. */
export function solveCrew(problem: Problem, budget: Budget, start?: Plan | null): CrewResult {
  const { status, plan } = budget.run((control) =>
    solve({ kind: 'PLAN', problem, start: start?.stations, explain: false }, control),
  );
  return { status, plan };
}

export function isProved({ status }: CrewResult): boolean {
  return status === 'OPTIMAL' || status === 'INFEASIBLE';
}
