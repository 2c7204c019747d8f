import type { Line } from './line/line.ts';

const ROUNDS = 150;

/**
 * Give each worker's time a worth. Then the tasks, each done by whoever is cheapest, cost no more
 * than the cycle times the sum of worths. This looks for the worths that make that bound highest
 * (the dual of the linear relaxation): it raises that of the busy, and lowers that of the idle.
 */
export function workerWorths(line: Line, longest: number): Float64Array {
  const { tasks, workers } = line;
  const worths = new Float64Array(workers.length).fill(1);
  const loads = new Float64Array(workers.length);
  let best = { worths: worths.slice(), cycle: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    let cost = 0;
    loads.fill(0);
    for (let task = 0; task < tasks.length; task++) {
      let cheapest = 0;
      let least = Infinity;
      for (let worker = 0; worker < workers.length; worker++) {
        const time = workers[worker]!.times[task]!;
        if (time > longest || time * worths[worker]! >= least) continue;
        cheapest = worker;
        least = time * worths[worker]!;
      }
      if (least === Infinity) return worths;
      cost += least;
      loads[cheapest]! += workers[cheapest]!.times[task]!;
    }
    const cycle = cost / worths.reduce((sum, worth) => sum + worth);
    if (cycle === 0) break;
    if (cycle > best.cycle) best = { worths: worths.slice(), cycle };
    const rate = 0.25 * 0.975 ** round;
    loads.forEach((load, worker) => {
      worths[worker]! *= 1 + rate * Math.min(1, load / cycle - 1);
    });
  }
  const highest = Math.max(...best.worths);
  return best.worths.map((worth) => worth / highest);
}
