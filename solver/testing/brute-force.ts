import { checkPlan } from '../checker/index.ts';
import { crewOf, type Plan, type Station } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';

/**
 * Every plan that the checker accepts, with preferred rules taken as required. A station follows
 * the one before it without a gap, or jumps to a number that a rule or `seats` names.
 */
export function* everyPlan(problem: Problem, seats: readonly number[] = []): Generator<Plan> {
  const named = problem.rules.flatMap((rule) =>
    'station' in rule && typeof rule.station === 'number' ? [rule.station] : [],
  );
  for (const stations of everyDraft(problem, [...named, ...seats], [])) {
    const { violations, plan } = checkPlan(problem, stations);
    if (violations.length === 0) yield plan;
  }
}

export function hasPlan(problem: Problem): boolean {
  return !everyPlan(problem).next().done;
}

/** The shortest cycle time, or null when there is no plan. */
export function shortestCycle(problem: Problem): number | null {
  return least([...everyPlan(problem)].map((plan) => plan.cycleTime));
}

/** The fewest workers within a cycle time, or null when there is no plan. */
export function fewestWorkers(problem: Problem, cycleTime: number): number | null {
  const plans = [...everyPlan({ ...problem, everyoneWorks: false })];
  return least(plans.filter((plan) => plan.cycleTime <= cycleTime + 1e-9).map(workersIn));
}

export function workersIn(plan: Plan): number {
  return crewOf(plan).length;
}

function least(values: readonly number[]): number | null {
  return values.length === 0 ? null : values.reduce((a, b) => Math.min(a, b));
}

/** Leaves out only what plainly breaks a precedence or an ability; the checker judges the rest. */
function* everyDraft(
  problem: Problem,
  jumps: readonly number[],
  stations: readonly Station[],
): Generator<readonly Station[]> {
  const done = stations.flatMap((station) => station.tasks);
  const left = problem.tasks.filter(({ id }) => !done.includes(id));
  const free = problem.workers.filter(({ id }) => !stations.some((s) => s.workers.includes(id)));
  if (left.length === 0) {
    if (free.length === 0 || !problem.everyoneWorks) yield stations;
    return;
  }
  const next = (stations.at(-1)?.number ?? 0) + 1;
  const numbers = new Set([next, ...jumps.filter((number) => number > next)]);
  for (const crew of subsets(free)) {
    if (crew.length === 0 || crew.length > problem.workersPerStation) continue;
    const workers = crew.map(({ id }) => id);
    const doable = left.filter((task) =>
      crew.every(({ times }) => times[problem.tasks.indexOf(task)] !== null),
    );
    for (const load of crew.length === free.length ? [doable] : subsets(doable)) {
      const tasks = load.map(({ id }) => id);
      const isReady = (id: string) => done.includes(id) || tasks.includes(id);
      if (load.length === 0 || !load.every(({ after }) => after.every(isReady))) continue;
      for (const number of numbers) {
        yield* everyDraft(problem, jumps, [...stations, { number, workers, tasks }]);
      }
    }
  }
}

export function subsets<T>(items: readonly T[]): T[][] {
  return items.reduce<T[][]>((all, item) => [...all, ...all.map((set) => [...set, item])], [[]]);
}
