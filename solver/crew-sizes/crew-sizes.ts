import { Budget } from '../budget.ts';
import { type CrewResult, isProved, solveCrew } from '../crew.ts';
import type { Control, Progress } from '../model/control.ts';
import { crewOf, type Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { shareReporter } from '../share-reporter.ts';
import { solve } from '../solve.ts';
import { stoppingWhen } from '../stopping.ts';
import type { CrewSize, CrewSizesAnswer, CrewSizesQuestion } from './question.ts';

/** In seconds. Parallel stations' times are not whole hundredths, so a step must be far smaller. */
const STEP = 1e-6;
/** Of a size's time that is left, for one cycle time. */
const SHARE_PER_CYCLE_TIME = 0.2;

/** Solves the whole crew, and then each smaller size from one person up. */
export function compareCrewSizes(question: CrewSizesQuestion, control: Control): CrewSizesAnswer {
  const budget = new Budget(control);
  const report = shareReporter(control, budget);
  const free = { ...question.problem, everyoneWorks: false };
  const count = free.workers.length;
  const whole = budget
    .part(Math.min(1, 2 / count))
    .run((limits) => solve({ kind: 'PLAN', problem: free, explain: false }, limits));
  const rules = free.rules
    .filter((_, rule) => !whole.setAsideRules.includes(rule))
    .map((rule) => ({ ...rule, preferred: false }));
  const problem = { ...free, rules };

  const needed = whole.plan ? crewOf(whole.plan).length : whole.status === 'UNKNOWN' ? count : 1;
  const sizes: CrewSize[] = [];
  for (let size = 1; size <= count; size++) {
    const smaller = sizes.at(-1)?.plan ?? null;
    const part = budget.part(1 / Math.max(1, needed - size));
    const found = size < needed ? bestOfSize(problem, size, smaller, part) : whole;
    const plan = isFaster(found.plan, smaller) ? found.plan : smaller;
    const status = plan && found.status === 'UNKNOWN' ? 'FEASIBLE' : found.status;
    sizes.push({ size, status, plan, workers: plan ? crewOf(plan) : [] });
    report(size / count);
  }
  return { sizes, seconds: budget.seconds };
}

function bestOfSize(
  problem: Problem,
  size: number,
  start: Plan | null,
  budget: Budget,
): CrewResult {
  const hasGaps = problem.rules.some((r) => 'station' in r && typeof r.station === 'number');
  if (hasGaps || problem.workersPerStation > 1) return bisect(problem, size, start, budget);
  // The last station's number is then the number of people.
  const maxStations = Math.min(size, problem.maxStations ?? size);
  return solveCrew({ ...problem, maxStations }, budget, start);
}

/** Looks for the shortest cycle time for which the fewest workers are at most `size`. */
function bisect(problem: Problem, size: number, start: Plan | null, budget: Budget): CrewResult {
  const times = problem.workers.flatMap((worker) => worker.times);
  const anyCycleTime = times.reduce<number>((sum, time) => sum + (time ?? 0), 1);
  let plan = start;
  let tooShort = -STEP;
  for (let round = 0; !budget.isSpent(); round++) {
    const shorter = plan ? plan.cycleTime - STEP : anyCycleTime;
    if (shorter < 0) return { status: 'OPTIMAL', plan };
    // Halving closes in fast, and asking for any gain at all is what ends with a proof.
    const cycleTime = plan && round % 2 === 1 ? Math.max(0, (tooShort + shorter) / 2) : shorter;
    const found = within(problem, size, cycleTime, budget.part(plan ? SHARE_PER_CYCLE_TIME : 0.5));
    if (found.plan) plan = found.plan;
    else if (cycleTime < shorter) tooShort = cycleTime;
    else if (isProved(found)) return { status: plan ? 'OPTIMAL' : 'INFEASIBLE', plan };
    else break;
  }
  return { status: plan ? 'FEASIBLE' : 'UNKNOWN', plan };
}

/** The first plan found with at most `size` workers within the cycle time. */
function within(problem: Problem, size: number, cycleTime: number, budget: Budget): CrewResult {
  const isSettled = ({ best, bound }: Progress) =>
    (best ?? Infinity) <= size || (bound ?? 0) > size;
  const { status, plan, lowerBound } = budget.run((limits) =>
    solve({ kind: 'PLAN', problem, cycleTime, explain: false }, stoppingWhen(isSettled, limits)),
  );
  if (plan && crewOf(plan).length <= size) return { status: 'FEASIBLE', plan };
  const isTooFew = status === 'INFEASIBLE' || (lowerBound ?? 0) > size;
  return { status: isTooFew ? 'INFEASIBLE' : 'UNKNOWN', plan: null };
}

function isFaster(plan: Plan | null, other: Plan | null): boolean {
  return (plan?.cycleTime ?? Infinity) < (other?.cycleTime ?? Infinity) - STEP / 2;
}
