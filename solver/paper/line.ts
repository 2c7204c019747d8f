import { precedenceGraph } from '../model/precedence.ts';
import type { Problem } from '../model/problem.ts';
import type { Direction } from './method.ts';
import { paperRules } from './refusal.ts';

/** A problem as the paper sees it from one end: by index, in hundredths, with Infinity for never. */
export interface PaperLine {
  /** By worker, then task. The sets A and I are folded in. */
  readonly times: readonly (readonly number[])[];
  /** For each task, those that must be placed first. */
  readonly predecessors: readonly (readonly number[])[];
  /** For each task, how many wait for it, directly or not. */
  readonly successorCounts: readonly number[];
  /** For each worker, the mean of the times that they have. */
  readonly meanTimes: readonly number[];
  /** For each task, those who can do it, the fastest first. */
  readonly workersBySpeed: readonly (readonly number[])[];
  /** The set Z: for each worker, their station numbers, counted from this end. Usually none. */
  readonly fixedNumbers: readonly (readonly number[])[];
  readonly lastNumber: number;
  readonly everyoneWorks: boolean;
}

export function paperLine(problem: Problem, direction: Direction): PaperLine {
  const { tasks, workers, maxStations, everyoneWorks } = problem;
  const rules = paperRules(problem);
  const { taskIndex, order, predecessors, successors } = precedenceGraph(tasks);
  const times = workers.map((worker) =>
    worker.times.map((time) => (time === null ? Infinity : Math.round(time * 100))),
  );
  const fixed = workers.map((): number[] => []);
  for (const rule of rules) {
    workers.forEach(({ id }, worker) => {
      const named = id === rule.worker;
      if (rule.kind === 'AT_STATION') {
        if (named) fixed[worker]!.push(rule.station);
      } else if (named === (rule.kind === 'MUST_NOT_DO')) {
        times[worker]![taskIndex.get(rule.task)!] = Infinity;
      }
    });
  }

  const forward = direction === 'FORWARD';
  const lastNumber = maxStations ?? Math.max(0, ...fixed.flat()) + workers.length;

  return {
    times,
    predecessors: forward ? predecessors : successors,
    successorCounts: forward
      ? reachCounts(successors, order.toReversed())
      : reachCounts(predecessors, order),
    meanTimes: times.map((row) => mean(row.filter(Number.isFinite))),
    workersBySpeed: tasks.map((_, task) =>
      [...times.keys()]
        .filter((worker) => times[worker]![task]! < Infinity)
        .sort((a, b) => times[a]![task]! - times[b]![task]!),
    ),
    fixedNumbers: forward ? fixed : fixed.map((own) => own.map((at) => lastNumber + 1 - at)),
    lastNumber,
    everyoneWorks,
  };
}

/**
 * The cycle times to try: from max(C1, C2) of (11) and (12), one unit of the line's times apart,
 * up to the load of a worker who does all that they can. Beyond it, no plan becomes possible.
 */
export function cycleTimes(line: PaperLine): { first: number; step: number; last: number } {
  const { times, workersBySpeed } = line;
  const finite = times.map((row) => row.filter(Number.isFinite));
  const step = finite.flat().reduce(greatestCommonDivisor, 0) || 1;
  const lowest = workersBySpeed.map(([fastest], task) => times[fastest ?? -1]?.[task] ?? Infinity);
  const evenShare = Math.ceil(sum(lowest) / step / Math.max(1, times.length)) * step;
  return { first: Math.max(evenShare, ...lowest), step, last: Math.max(0, ...finite.map(sum)) };
}

/** How many tasks each one leads to. `order` lists every task after those that it leads to. */
function reachCounts(next: readonly (readonly number[])[], order: readonly number[]): number[] {
  const reach = next.map(() => 0n);
  for (const task of order) {
    for (const other of next[task]!) reach[task]! |= reach[other]! | (1n << BigInt(other));
  }
  return reach.map((bits) => bits.toString(2).replaceAll('0', '').length);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function mean(values: readonly number[]): number {
  return sum(values) / Math.max(1, values.length);
}
