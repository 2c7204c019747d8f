import { type Incumbent, PRECISION } from '../incumbent.ts';
import type { Line } from '../line/line.ts';

/** A cycle time that every plan keeps: no worker takes longer for all that they can do. */
export function longestCycle({ workers }: Line): number {
  let longest = 0;
  for (const { times, maxLoad } of workers) {
    const total = times.reduce((sum, time) => (time < Infinity ? sum + time : sum), 0);
    longest = Math.max(longest, Math.min(total, maxLoad));
  }
  return longest;
}

/** What can be said of the objective without any search. Infinity means that there is no plan. */
export function plainBound({ line, objective, limits }: Incumbent): number {
  const { tasks, workers, crewSize, places } = line;
  const quickest = tasks.map((_, task) =>
    workers.reduce((least, { times }) => Math.min(least, times[task]!), Infinity),
  );
  const required = workers.filter(({ isRequired }) => isRequired);
  const seats = Math.min(limits.workers, Math.min(places, tasks.length) * crewSize);
  const easiest = required.map(({ times }) => Math.min(...times));
  if (line.isContradictory || required.length > seats || easiest.includes(Infinity))
    return Infinity;
  if (tasks.length === 0) return 0;

  const work = quickest.reduce((sum, time) => sum + time, 0);
  if (seats === 0 || work === Infinity) return Infinity;
  const cycle =
    crewSize === 1
      ? Math.max(Math.ceil(work / seats), ...easiest, crowdedCycle(quickest, seats))
      : Math.max(work / seats, ...tasks.map((_, task) => sharedTime(line, task)));
  if (objective === 'cycle') return cycle;
  if (cycle > limits.cycle) return Infinity;
  if (objective === 'upheaval') return 0;
  const packed = crewSize === 1 ? packedStations(quickest, limits.cycle) : 0;
  return Math.max(1, required.length, packed, Math.ceil(work / (limits.cycle || 1) - 1e-9));
}

/** The time for a task alone at a station of its quickest workers, a hair less for rounding. */
function sharedTime({ workers, crewSize }: Line, task: number): number {
  const times = Float64Array.from(workers, (worker) => worker.times[task]!).sort();
  return (
    (1 - PRECISION / 10) / times.subarray(0, crewSize).reduce((rate, time) => rate + 1 / time, 0)
  );
}

/** Of the k × stations + 1 longest tasks, some k + 1 share a station. */
function crowdedCycle(times: readonly number[], stations: number): number {
  const longest = times.toSorted((a, b) => b - a);
  let cycle = 0;
  for (let k = 0; k * stations < longest.length; k++) {
    const shortest = longest.slice(k * stations - k, k * stations + 1);
    const sum = shortest.reduce((total, time) => total + time, 0);
    cycle = Math.max(cycle, sum);
  }
  return cycle;
}

/** Bin packing: a station holds at most k whole (k + 1)ths of the cycle (Fekete and Schepers). */
function packedStations(times: readonly number[], cycle: number): number {
  let stations = 0;
  for (let k = 1; k <= 10 && cycle > 0; k++) {
    const shares = times.reduce((sum, time) => {
      const parts = (time * (k + 1)) / cycle;
      return sum + (Number.isInteger(parts) ? parts / (k + 1) : Math.floor(parts) / k);
    }, 0);
    stations = Math.max(stations, Math.ceil(shares - 1e-9));
  }
  return stations;
}
