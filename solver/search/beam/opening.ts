import { allows, FIRST, LAST, MIDDLE, sortOf } from '../line/ends.ts';
import { handoverCost, isSameCrew, type Post, stationTime } from '../line/layout.ts';
import type { Line } from '../line/line.ts';
import type { State } from './state.ts';

/** The next station while it is being filled: who is at it, and what the rules let it take. */
export class Opening implements Post {
  number = 0;
  crew: readonly number[] = [];
  readonly tasks: number[] = [];
  /** The kind of each worker of the crew. */
  readonly kinds: number[] = [];
  /** The crew's time for each task. At a shared station, their sum is at most the true time. */
  times: Float64Array;
  /** The limit on the sum of those times. */
  capacity = 0;
  /** The upheaval that becomes certain if the station takes no task, and what each task adds. */
  upheaval = 0;
  readonly tolls: Float64Array;
  readonly isTaken: Uint8Array;
  readonly #line: Line;
  readonly #state: State;
  readonly #sharedTimes: Float64Array;
  #cycle = 0;
  #sort = 0;
  #partsFree = 0;

  constructor(line: Line, state: State) {
    this.#line = line;
    this.#state = state;
    this.times = this.#sharedTimes = new Float64Array(line.tasks.length);
    this.tolls = new Float64Array(line.tasks.length);
    this.isTaken = new Uint8Array(line.tasks.length);
  }

  /** Seats a crew at an empty station. It is false if a rule about workers forbids that. */
  open(crew: readonly number[], number: number, isLast: boolean, cycle: number): boolean {
    const { workers, hasRoutine } = this.#line;
    this.crew = crew;
    this.number = number;
    this.#cycle = cycle;
    this.#sort = sortOf(this.#state.number === 0, isLast);
    if (!this.#suitsCrew() || !this.#suitsOthers(isLast)) return false;

    this.#partsFree = Infinity;
    this.kinds.length = crew.length;
    crew.forEach((worker, index) => {
      this.#partsFree = Math.min(this.#partsFree, workers[worker]!.maxTasks);
      this.kinds[index] = workers[worker]!.kind;
    });
    const { times, maxLoad } = workers[crew[0]!]!;
    this.times = crew.length === 1 ? times : this.#shareTimes();
    this.capacity = crew.length === 1 ? Math.min(cycle, maxLoad) : cycle * (1 + ROUNDING);
    if (hasRoutine) this.upheaval = this.#countMoves(isLast) + this.#setTolls();
    return true;
  }

  /** Whether the task may be at this station at all. */
  admits(task: number): boolean {
    const rules = this.#line.tasks[task]!;
    if (!allows(rules, this.#sort, this.number)) return false;
    for (const owner of rules.owners) if (!this.crew.includes(owner)) return false;
    return true;
  }

  /** Whether the task can be at no later station. */
  demands(task: number): boolean {
    const { pin, ends, owners } = this.#line.tasks[task]!;
    if (pin === this.number || (ends & (MIDDLE | LAST)) === 0) return true;
    return owners.some((owner) => this.crew.includes(owner));
  }

  /** Whether the task can join those taken, given that the sum of times stays within capacity. */
  hasRoomFor(task: number): boolean {
    const { parts, apart } = this.#line.tasks[task]!;
    if (parts.length > this.#partsFree) return false;
    for (const other of apart) if (this.isTaken[other]) return false;
    if (this.crew.length === 1) return true;
    this.tasks.push(task);
    const time = stationTime(this.#line, this.crew, this.tasks);
    this.tasks.pop();
    return time <= this.#cycle;
  }

  take(task: number): void {
    this.tasks.push(task);
    this.isTaken[task] = 1;
    this.#partsFree -= this.#line.tasks[task]!.parts.length;
  }

  /** Gives back the task that was taken last. */
  giveBack(): void {
    const task = this.tasks.pop()!;
    this.isTaken[task] = 0;
    this.#partsFree += this.#line.tasks[task]!.parts.length;
  }

  #suitsCrew(): boolean {
    const { crew } = this;
    const { neighbours } = this.#state;
    for (const member of crew) {
      const worker = this.#line.workers[member]!;
      if (!allows(worker, this.#sort, this.number)) return false;
      for (const other of worker.notNextTo) {
        if (crew.includes(other) || neighbours.includes(other)) return false;
      }
    }
    return true;
  }

  /** Whether everybody who is left out can still get the place that their rules ask for. */
  #suitsOthers(isLast: boolean): boolean {
    const { workers, pins } = this.#line;
    const { neighbours, isSeated, workersLeft } = this.#state;
    for (const neighbour of neighbours) {
      for (const other of workers[neighbour]!.nextTo) {
        if (!isSeated[other] && !this.crew.includes(other)) return false;
      }
    }
    if (!isLast && this.#sort !== FIRST && !pins.includes(this.number)) return true;
    return workersLeft.every((other) => {
      const { isRequired, pin, ends } = workers[other]!;
      const canWait = !isLast && pin !== this.number && (ends & (MIDDLE | LAST)) !== 0;
      return !isRequired || canWait || this.crew.includes(other);
    });
  }

  #shareTimes(): Float64Array {
    for (const task of this.#state.tasksLeft) {
      let rate = 0;
      for (const worker of this.crew) rate += 1 / this.#line.workers[worker]!.times[task]! || NaN;
      this.#sharedTimes[task] = Number.isNaN(rate) ? Infinity : 1 / rate;
    }
    return this.#sharedTimes;
  }

  /** The workers who lose their seat here: it is passed, or they sit down ahead of it. */
  #countMoves(isLast: boolean): number {
    let moves = 0;
    for (const worker of this.#state.workersLeft) {
      const seat = this.#line.workers[worker]!.formerSeat;
      if (seat <= this.#state.number) continue;
      if (this.crew.includes(worker) ? seat !== this.number : isLast || seat <= this.number)
        moves++;
    }
    return moves;
  }

  /** A task changes hands when others take it, or when its former crew sits down without it. */
  #setTolls(): number {
    const { isSeated, tasksLeft } = this.#state;
    const cost = handoverCost(this.#line);
    let certain = 0;
    for (const task of tasksLeft) {
      let toll = 0;
      for (const former of this.#line.tasks[task]!.formerCrews) {
        if (former.some((worker) => isSeated[worker])) continue;
        if (former.some((worker) => this.crew.includes(worker))) certain += cost;
        else toll += cost;
        if (isSameCrew(former, this.crew)) toll -= cost;
      }
      this.tolls[task] = toll;
    }
    return certain;
  }
}

/** Keeps a bound valid that is summed in floating point. */
export const ROUNDING = 1e-9;
