import type { Budget } from '../../budget.ts';
import { allows, narrow, sortOf, type Spot } from './ends.ts';
import { handoverCost, handoversOf, type Layout, type Post } from './layout.ts';
import type { Line } from './line.ts';
import { lowest, maskOf, sizeOf } from './masks.ts';

/** Bounds the time and memory that one assignment may take. */
const MAX_STATES = 50_000;

export interface Sequence {
  /** The order with the fewest changes of seat, or null if none keeps the rules and the limit. */
  readonly layout: Layout | null;
  /** False when there were too many orders to try them all. */
  readonly isExhaustive: boolean;
}

interface Station extends Spot {
  readonly tasks: number[];
  /** The workers who must come earlier. */
  after: number;
}

/** Puts the workers of a serial line in order, and numbers them, once each task has a worker. */
export function sequence(
  line: Line,
  workerOf: readonly number[],
  maxUpheaval: number,
  budget: Budget,
): Sequence {
  const stations = stationsOf(line, workerOf);
  const handovers = workerOf.reduce((sum, one, task) => sum + handoversOf(line, task, [one]), 0);
  const seated = line.workers.filter(({ formerSeat }) => formerSeat > 0).length;
  const posts: Post[] = [];
  /** The most seats that were kept on any way to each state. */
  const visited = new Map<string, number>();
  let seatsToKeep = seated - (maxUpheaval - handovers * handoverCost(line));
  let layout: Layout | null = null;

  const extend = (left: number, previous: number, latest: number, kept: number): void => {
    if (kept + seatsAhead(line, left, latest) < seatsToKeep) return;
    if (left === 0) {
      layout = [...posts];
      seatsToKeep = kept + 1;
      return;
    }
    const key = `${left} ${previous} ${latest}`;
    if (visited.size >= MAX_STATES || (visited.get(key) ?? -1) >= kept) return;
    visited.set(key, kept);
    const pin = line.pins.find((number) => number > latest) ?? Infinity;
    for (let rest = left; rest !== 0; rest &= rest - 1) {
      const worker = lowest(rest);
      const station = stations[worker]!;
      const others = left & ~(1 << worker);
      if (station.after & left || !mayFollow(line, previous, worker, others)) continue;
      const { formerSeat } = line.workers[worker]!;
      for (const number of new Set([station.pin || formerSeat, station.pin || latest + 1])) {
        const isFree = number > latest && (number < pin || station.pin === pin);
        if (!isFree || number + sizeOf(others) > line.places) continue;
        if (!allows(station, sortOf(latest === 0, others === 0), number)) continue;
        posts.push({ number, crew: [worker], tasks: station.tasks });
        extend(others, worker, number, kept + (number === formerSeat ? 1 : 0));
        posts.pop();
      }
    }
  };

  extend(maskOf(workerOf), -1, 0, 0);
  budget.spend(workerOf.length + 20 * visited.size);
  return { layout, isExhaustive: visited.size < MAX_STATES };
}

function stationsOf({ tasks, workers }: Line, workerOf: readonly number[]): Station[] {
  const stations = workers.map(({ ends, pin }): Station => ({ ends, pin, tasks: [], after: 0 }));
  workerOf.forEach((worker, task) => {
    const station = stations[worker]!;
    station.tasks.push(task);
    narrow(station, tasks[task]!);
    for (const earlier of tasks[task]!.predecessors) station.after |= 1 << workerOf[earlier]!;
    station.after &= ~(1 << worker);
  });
  return stations;
}

function seatsAhead({ workers }: Line, left: number, latest: number): number {
  let seats = 0;
  for (let rest = left; rest !== 0; rest &= rest - 1) {
    if (workers[lowest(rest)]!.formerSeat > latest) seats++;
  }
  return seats;
}

function mayFollow({ workers }: Line, previous: number, worker: number, others: number): boolean {
  if (previous < 0) return true;
  const { nextTo, notNextTo } = workers[previous]!;
  return !notNextTo.includes(worker) && (maskOf(nextTo) & others) === 0;
}
