import { allows, sortOf, type Spot } from '../line/ends.ts';
import type { Layout } from '../line/layout.ts';
import type { Line } from '../line/line.ts';

/** A serial plan that can be changed in place. It keeps every rule, but not the limits on time. */
export class Arrangement {
  /** By station, in line order. */
  readonly numbers: readonly number[];
  readonly workers: number[];
  readonly tasks: number[][];
  readonly loads: Float64Array;
  /** By task, and by worker. An idle worker has -1. */
  readonly stationOfTask: Int32Array;
  readonly stationOfWorker: Int32Array;
  readonly #line: Line;
  readonly #parts: Int32Array;

  constructor(line: Line, layout: Layout) {
    this.#line = line;
    this.numbers = layout.map(({ number }) => number);
    this.workers = layout.map(({ crew }) => crew[0]!);
    this.tasks = layout.map(() => []);
    this.loads = new Float64Array(layout.length);
    this.#parts = new Int32Array(layout.length);
    this.stationOfTask = new Int32Array(line.tasks.length);
    this.stationOfWorker = new Int32Array(line.workers.length).fill(-1);
    layout.forEach(({ crew, tasks }, station) => {
      this.stationOfWorker[crew[0]!] = station;
      for (const task of tasks) this.#put(task, station);
    });
  }

  get layout(): Layout {
    return this.numbers.map((number, station) => ({
      number,
      crew: [this.workers[station]!],
      tasks: [...this.tasks[station]!],
    }));
  }

  timeAt(task: number, station: number): number {
    return this.#line.workers[this.workers[station]!]!.times[task]!;
  }

  /** The first and the last station that the task's precedences leave to it. */
  earliest(task: number): number {
    let station = 0;
    for (const other of this.#line.tasks[task]!.predecessors) {
      station = Math.max(station, this.stationOfTask[other]!);
    }
    return station;
  }

  latest(task: number): number {
    let station = this.numbers.length - 1;
    for (const other of this.#line.tasks[task]!.successors) {
      station = Math.min(station, this.stationOfTask[other]!);
    }
    return station;
  }

  /** Whether the rules let a task go to a station, in place of the task `leaving` or of none (-1). */
  mayMove(task: number, station: number, leaving: number): boolean {
    const { tasks, workers } = this.#line;
    const rules = tasks[task]!;
    const freed = leaving < 0 ? 0 : tasks[leaving]!.parts.length;
    const parts = this.#parts[station]! + rules.parts.length - freed;
    return (
      parts <= workers[this.workers[station]!]!.maxTasks &&
      station >= this.earliest(task) &&
      station <= this.latest(task) &&
      this.#allows(rules, station) &&
      !rules.successors.includes(leaving) &&
      rules.apart.every((other) => other === leaving || this.stationOfTask[other] !== station)
    );
  }

  move(task: number, station: number): void {
    const from = this.stationOfTask[task]!;
    this.tasks[from]!.splice(this.tasks[from]!.indexOf(task), 1);
    this.loads[from]! -= this.timeAt(task, from);
    this.#parts[from]! -= this.#line.tasks[task]!.parts.length;
    this.#put(task, station);
  }

  /** What a station's tasks would take another worker. */
  loadFor(worker: number, station: number): number {
    const { times } = this.#line.workers[worker]!;
    let load = 0;
    for (const task of this.tasks[station]!) load += times[task]!;
    return load;
  }

  /** Whether the rules let a station's worker change places with another, who may be idle. */
  mayExchange(station: number, other: number): boolean {
    const [worker, elsewhere] = [this.workers[station]!, this.stationOfWorker[other]!];
    this.stationOfWorker[worker] = elsewhere;
    this.stationOfWorker[other] = station;
    const isAllowed = this.#isWellSeated(worker) && this.#isWellSeated(other);
    this.stationOfWorker[worker] = station;
    this.stationOfWorker[other] = elsewhere;
    return isAllowed;
  }

  exchange(station: number, other: number): void {
    this.#seat(this.workers[station]!, this.stationOfWorker[other]!);
    this.#seat(other, station);
  }

  #put(task: number, station: number): void {
    this.stationOfTask[task] = station;
    this.tasks[station]!.push(task);
    this.loads[station]! += this.timeAt(task, station);
    this.#parts[station]! += this.#line.tasks[task]!.parts.length;
  }

  #seat(worker: number, station: number): void {
    this.stationOfWorker[worker] = station;
    if (station < 0) return;
    this.workers[station] = worker;
    this.loads[station] = this.loadFor(worker, station);
  }

  #allows(spot: Spot, station: number): boolean {
    const sort = sortOf(station === 0, station === this.numbers.length - 1);
    return allows(spot, sort, this.numbers[station]!);
  }

  #isWellSeated(worker: number): boolean {
    const rules = this.#line.workers[worker]!;
    const station = this.stationOfWorker[worker]!;
    if (station < 0) return !rules.isRequired;
    const isNeighbour = (other: number) =>
      this.stationOfWorker[other]! >= 0 && Math.abs(this.stationOfWorker[other]! - station) === 1;
    return (
      this.#parts[station]! <= rules.maxTasks &&
      this.#allows(rules, station) &&
      rules.nextTo.every(isNeighbour) &&
      !rules.notNextTo.some(isNeighbour)
    );
  }
}
