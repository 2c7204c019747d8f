import type { Station } from '../model/plan.ts';
import type { RotationLine } from './line.ts';

/** How often each (worker, task) pair occurs in the seatings that share this tally. */
export class Tally {
  variety = 0;
  readonly #counts: Int32Array;

  constructor({ times }: RotationLine) {
    this.#counts = new Int32Array(times.length);
  }

  add(pair: number, change: 1 | -1): void {
    const count = (this.#counts[pair]! += change);
    if (count === (change > 0 ? 1 : 0)) this.variety += change;
  }
}

/** The place of each task and of each worker. It is all that a seating needs to be made again. */
export interface Places {
  readonly ofTask: Int32Array;
  readonly ofWorker: Int32Array;
}

/**
 * One period's plan, open to change. There are as many places as workers, in line order. A place
 * with tasks is a station, and a worker at any other place is idle.
 */
export class Seating {
  readonly line: RotationLine;
  readonly placeOfTask: Int32Array;
  readonly placeOfWorker: Int32Array;
  readonly tasksAt: readonly number[][];
  readonly workersAt: readonly number[][];
  /** By worker, in hundredths. A task that they cannot do counts as a typical one. */
  readonly loads: Float64Array;
  /** The pairs in which a worker has a task that they cannot do. */
  impossiblePairs = 0;
  readonly #tally: Tally;

  constructor(line: RotationLine, places: Places, tally: Tally) {
    this.line = line;
    this.#tally = tally;
    this.placeOfTask = places.ofTask.slice();
    this.placeOfWorker = places.ofWorker.slice();
    this.tasksAt = Array.from(places.ofWorker, () => []);
    this.workersAt = Array.from(places.ofWorker, () => []);
    this.loads = new Float64Array(line.workerCount);
    places.ofWorker.forEach((place, worker) => this.workersAt[place]!.push(worker));
    places.ofTask.forEach((place, task) => {
      this.tasksAt[place]!.push(task);
      for (const worker of this.workersAt[place]!) this.#count(worker, task, 1);
    });
  }

  moveTask(task: number, to: number): void {
    const from = this.placeOfTask[task]!;
    for (const worker of this.workersAt[from]!) this.#count(worker, task, -1);
    for (const worker of this.workersAt[to]!) this.#count(worker, task, 1);
    transfer(task, this.tasksAt[from]!, this.tasksAt[to]!);
    this.placeOfTask[task] = to;
  }

  moveWorker(worker: number, to: number): void {
    const from = this.placeOfWorker[worker]!;
    for (const task of this.tasksAt[from]!) this.#count(worker, task, -1);
    for (const task of this.tasksAt[to]!) this.#count(worker, task, 1);
    transfer(worker, this.workersAt[from]!, this.workersAt[to]!);
    this.placeOfWorker[worker] = to;
  }

  /** Two places trade all their workers and tasks, so that no pair changes. */
  swapPlaces(first: number, second: number): void {
    swapLists(this.tasksAt, this.placeOfTask, first, second);
    swapLists(this.workersAt, this.placeOfWorker, first, second);
  }

  /** The first place that the task's predecessors allow. */
  earliest(task: number): number {
    let place = 0;
    for (const other of this.line.predecessors[task]!) {
      place = Math.max(place, this.placeOfTask[other]!);
    }
    return place;
  }

  /** The last place that the task's successors allow. */
  latest(task: number): number {
    let place = this.line.workerCount - 1;
    for (const other of this.line.successors[task]!) {
      place = Math.min(place, this.placeOfTask[other]!);
    }
    return place;
  }

  /** In hundredths. Workers who share a station take alternate units, so their rates add. */
  timeAt(place: number): number {
    const workers = this.workersAt[place]!;
    if (workers.length === 1) return this.loads[workers[0]!]!;
    let rate = 0;
    for (const worker of workers) rate += 1 / this.loads[worker]!;
    return workers.length === 0 ? 0 : 1 / rate;
  }

  cycleTime(): number {
    return this.tasksAt.reduce((longest, _, place) => Math.max(longest, this.timeAt(place)), 0);
  }

  places(): Places {
    return { ofTask: this.placeOfTask.slice(), ofWorker: this.placeOfWorker.slice() };
  }

  #count(worker: number, task: number, change: 1 | -1): void {
    const { times, taskCount, typicalTime } = this.line;
    const pair = worker * taskCount + task;
    if (times[pair] === Infinity) {
      this.impossiblePairs += change;
      this.loads[worker]! += change * Math.ceil(typicalTime);
    } else {
      this.loads[worker]! += change * times[pair]!;
      this.#tally.add(pair, change);
    }
  }
}

/** The places of a plan's tasks and workers. Those who are idle come last, one to a place. */
export function placesOf({ problem }: RotationLine, stations: readonly Station[]): Places {
  const placeOf = (id: string, list: 'tasks' | 'workers') =>
    stations.findIndex((station) => station[list].includes(id));
  let spare = stations.length;
  return {
    ofTask: Int32Array.from(problem.tasks, ({ id }) => placeOf(id, 'tasks')),
    ofWorker: Int32Array.from(problem.workers, ({ id }) => placeOf(id, 'workers')).map((place) =>
      place < 0 ? spare++ : place,
    ),
  };
}

function transfer(item: number, from: number[], to: number[]): void {
  const last = from.pop()!;
  if (last !== item) from[from.indexOf(item)] = last;
  to.push(item);
}

function swapLists(lists: readonly number[][], places: Int32Array, a: number, b: number): void {
  const [atA, atB] = [lists[a]!.splice(0), lists[b]!.splice(0)];
  lists[a]!.push(...atB);
  lists[b]!.push(...atA);
  for (const item of atA) places[item] = b;
  for (const item of atB) places[item] = a;
}
