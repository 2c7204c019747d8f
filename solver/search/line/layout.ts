import type { Station } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import type { Line } from './line.ts';

/** A plan in the line's indices: its stations, in line order. */
export type Layout = readonly Post[];

export interface Post {
  readonly number: number;
  /** Rising. */
  readonly crew: readonly number[];
  readonly tasks: readonly number[];
}

/** What can be asked of a plan. A search lowers one of these, and holds the others to limits. */
export interface Measures {
  /** In the line's units. */
  readonly cycle: number;
  readonly workers: number;
  /** `handoverCost` for each task that changes hands, and 1 for each change of seat. */
  readonly upheaval: number;
}

/** One task that changes hands outweighs all changes of seat together. */
export function handoverCost(line: Line): number {
  return line.workers.length + 1;
}

export function measure(line: Line, layout: Layout): Measures {
  let [cycle, workers, handovers] = [0, 0, 0];
  let moves = line.workers.filter(({ formerSeat }) => formerSeat > 0).length;
  for (const { number, crew, tasks } of layout) {
    cycle = Math.max(cycle, stationTime(line, crew, tasks));
    workers += crew.length;
    for (const task of tasks) handovers += handoversOf(line, task, crew);
    for (const worker of crew) if (line.workers[worker]!.formerSeat === number) moves--;
  }
  return { cycle, workers, upheaval: handovers * handoverCost(line) + moves };
}

/** How many of the task's parts change hands if this crew does it. */
export function handoversOf(line: Line, task: number, crew: readonly number[]): number {
  let count = 0;
  for (const former of line.tasks[task]!.formerCrews) if (!isSameCrew(former, crew)) count++;
  return count;
}

export function isSameCrew(one: readonly number[], other: readonly number[]): boolean {
  return one.length === other.length && one.every((worker, index) => worker === other[index]);
}

/** 1 / Σ (1 / own time), or Infinity when the tasks are more than one of the crew may take. */
export function stationTime(line: Line, crew: readonly number[], tasks: readonly number[]): number {
  let rate = 0;
  for (const worker of crew) {
    const { times, maxLoad } = line.workers[worker]!;
    let load = 0;
    for (const task of tasks) load += times[task]!;
    if (load > maxLoad) return Infinity;
    if (crew.length === 1) return load;
    rate += 1 / load;
  }
  return 1 / rate;
}

/** A layout of the mirrored line, as a layout of the line itself. */
export function mirrorLayout(line: Line, layout: Layout): Layout {
  return layout.map((post) => ({ ...post, number: line.places + 1 - post.number })).reverse();
}

/** Leaves a place empty only ahead of a station that a rule or the routine holds to its number. */
export function closeGaps(line: Line, layout: Layout): Layout {
  let previous = 0;
  return layout.map(({ number, crew, tasks }) => {
    const isHeld =
      line.pins.includes(number) ||
      crew.some((worker) => line.workers[worker]!.formerSeat === number);
    previous = isHeld ? number : previous + 1;
    return { number: previous, crew, tasks };
  });
}

export function stationsOf(problem: Problem, line: Line, layout: Layout): Station[] {
  return layout.map(({ number, crew, tasks }) => ({
    number,
    workers: crew.map((worker) => problem.workers[worker]!.id),
    tasks: tasks.flatMap((task) => line.tasks[task]!.parts.map((part) => problem.tasks[part]!.id)),
  }));
}

/** The stations must be valid for the problem. */
export function layoutOf(problem: Problem, line: Line, stations: readonly Station[]): Layout {
  const taskOf = new Map(line.tasks.map(({ parts }, task) => [problem.tasks[parts[0]!]!.id, task]));
  const workerOf = new Map(problem.workers.map(({ id }, worker) => [id, worker]));
  return stations.map(({ number, workers, tasks }) => ({
    number,
    crew: workers.map((id) => workerOf.get(id)!).sort((a, b) => a - b),
    tasks: tasks.flatMap((id) => taskOf.get(id) ?? []),
  }));
}
