import type { Budget } from '../../budget.ts';
import type { Line } from '../line/line.ts';

const ROUNDS = 120;

/**
 * A bound on the cycle from the linear relaxation. Give each worker's time a worth: then the tasks,
 * each done by whoever is cheapest, cost at most the cycle times the sum of the worths. Each round
 * raises the worth of those who would be overloaded, and lowers that of the others.
 */
export function linearBound({ tasks, workers }: Line, budget: Budget): number {
  const worths = new Float64Array(workers.length).fill(1);
  const costs = new Float64Array(tasks.length);
  const cheapest = new Int32Array(tasks.length);
  const loads = new Float64Array(workers.length);
  let bound = 0;
  for (let round = 0; round < ROUNDS && budget.spend((costs.length * loads.length) >> 6); round++) {
    costs.fill(Infinity);
    workers.forEach(({ times }, worker) => {
      for (let task = 0; task < costs.length; task++) {
        if (times[task]! * worths[worker]! >= costs[task]!) continue;
        costs[task] = times[task]! * worths[worker]!;
        cheapest[task] = worker;
      }
    });
    const cycle = total(costs) / total(worths);
    if (cycle === 0) break;
    bound = Math.max(bound, cycle);
    loads.fill(0);
    cheapest.forEach((worker, task) => (loads[worker]! += workers[worker]!.times[task]!));
    const rate = 0.25 * 0.97 ** round;
    loads.forEach((load, worker) => (worths[worker]! *= 1 + rate * Math.min(1, load / cycle - 1)));
  }
  // The sums are rounded.
  return bound * (1 - 1e-9);
}

function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}
