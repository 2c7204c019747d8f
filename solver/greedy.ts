import { Budget } from './budget.ts';
import { checkPlan, type PlanCheck } from './checker/index.ts';
import type { Control } from './model/control.ts';
import type { Station } from './model/plan.ts';
import { orderTasks } from './model/precedence.ts';
import type { Problem } from './model/problem.ts';
import type { PlanQuestion } from './model/question.ts';
import type { Result } from './model/result.ts';
import { type Random, seededRandom } from './random.ts';

/** Looks for a good plan among random greedy ones. */
export function search(question: PlanQuestion, control: Control): Result {
  const { problem } = question;
  const budget = new Budget(control).part(1, 300_000);
  const random = seededRandom(budget.seed);
  const tasks = problem.tasks
    .filter((_, task) => problem.workers.every(({ times }) => times[task] === null))
    .map(({ id }) => id);
  let best: PlanCheck | null = null;
  while (tasks.length === 0 && budget.spend(100)) {
    const limit: number =
      question.cycleTime ?? (best?.plan.cycleTime ?? 1e4 * random() ** 4) - 0.005;
    const check = checkPlan(problem, greedyStations(problem, limit, random));
    if (check.violations.length > 0) continue;
    best = check;
    const { plan } = check;
    control.onProgress?.({ seconds: budget.seconds, best: plan.cycleTime, bound: 0, plan });
  }
  const impossible = tasks.length > 0;
  return {
    status: impossible ? 'INFEASIBLE' : best ? 'FEASIBLE' : 'UNKNOWN',
    plan: best?.plan ?? null,
    lowerBound: impossible ? null : 0,
    idleWorkers: best?.idleWorkers ?? [],
    lapsedRules: checkPlan(problem, []).lapsedRules,
    setAsideRules: [],
    conflict: impossible
      ? { reason: 'NOBODY_CAN_DO', tasks, workers: [], rules: [], minimal: true, remedies: [] }
      : null,
    changes: null,
    nodes: budget.work,
    seconds: budget.seconds,
  };
}

function greedyStations(problem: Problem, limit: number, random: Random): Station[] {
  const done = new Set<string>();
  const stations: Station[] = [];
  const order = orderTasks(problem.tasks.map((task, index) => ({ ...task, index })));
  for (const worker of problem.workers.toSorted(() => random() - 0.5)) {
    const tasks: string[] = [];
    let load = 0;
    for (const { id, after, index } of order) {
      const time = worker.times[index] ?? Infinity;
      if (done.has(id) || load + time > limit || !after.every((task) => done.has(task))) continue;
      load += time;
      done.add(id);
      tasks.push(id);
    }
    if (tasks.length > 0)
      stations.push({ number: stations.length + 1, workers: [worker.id], tasks });
  }
  return stations;
}
