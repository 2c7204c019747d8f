import type { Budget } from '../budget.ts';
import { solveCrew } from '../crew.ts';
import type { Random } from '../random.ts';
import { MARGIN, type Terms } from './record.ts';
import { type Places, placesOf } from './seating.ts';

/**
 * A fast plan without some of the pairs that `others` have, or null. Within a tight limit, good
 * plans with another order of workers lie far apart: a search finds them where small moves do not.
 */
export function freshPlan(
  { line, longestCycle }: Terms,
  others: readonly Places[],
  random: Random,
  budget: Budget,
): Places | null {
  const { problem, taskCount } = line;
  const times = problem.workers.map((worker) => [...worker.times]);
  // Mostly low, since a plan without many of the best pairs is seldom fast enough.
  const chance = random() ** 2;
  for (const { ofTask, ofWorker } of others) {
    for (let task = 0; task < taskCount; task++) {
      const doer = ofWorker.indexOf(ofTask[task]!);
      const hasStandIn = [...times.keys()].some(
        (worker) =>
          worker !== doer &&
          times[worker]![task] !== null &&
          line.times[worker * taskCount + task]! <= longestCycle,
      );
      if (hasStandIn && random() < chance) times[doer]![task] = null;
    }
  }
  const workers = problem.workers.map(({ id }, worker) => ({ id, times: times[worker]! }));
  const { plan } = solveCrew({ ...problem, workers }, budget);
  return plan && 100 * plan.cycleTime <= longestCycle + MARGIN
    ? placesOf(line, plan.stations)
    : null;
}
