import type { Station } from '../model/plan.ts';
import type { Position } from '../model/rule.ts';
import type { Demand, RotationLine } from './line.ts';
import type { Seating } from './seating.ts';

const IDLE = -1;

/** Counts what keeps a seating from being a valid plan, fast enough to do so after every move. */
export class Inspector {
  readonly #line: RotationLine;
  readonly #isPlain: boolean;
  readonly #numbered: readonly { demand: Demand; number: number }[];
  // Of the seating last looked at, by place: its rank among the stations in use, and its number.
  readonly #ranks: Int32Array;
  readonly #numbers: Float64Array;
  #stations = 0;

  constructor(line: RotationLine) {
    const { everyoneWorks, maxStations, workersPerStation } = line.problem;
    this.#line = line;
    this.#isPlain =
      line.demands.length === 0 &&
      !everyoneWorks &&
      maxStations === null &&
      workersPerStation === 1;
    this.#numbered = line.demands.flatMap((demand) => {
      const { rule } = demand;
      return 'station' in rule && typeof rule.station === 'number'
        ? { demand, number: rule.station }
        : [];
    });
    this.#ranks = new Int32Array(line.workerCount);
    this.#numbers = new Float64Array(line.workerCount);
  }

  faults(seating: Seating): number {
    if (this.#isPlain) return seating.impossiblePairs;
    let faults = seating.impossiblePairs + this.#number(seating);
    for (const demand of this.#line.demands) if (!this.#holds(demand, seating)) faults++;
    return faults;
  }

  stationsOf(seating: Seating): Station[] {
    const { tasks, workers } = this.#line.problem;
    this.#number(seating);
    return [...this.#ranks.keys()]
      .filter((place) => this.#ranks[place] !== IDLE)
      .map((place) => ({
        number: this.#numbers[place]!,
        workers: seating.workersAt[place]!.map((worker) => workers[worker]!.id),
        tasks: seating.tasksAt[place]!.map((task) => tasks[task]!.id),
      }));
  }

  /** Numbers the stations, leaving a gap only before a fixed one, and counts their own faults. */
  #number(seating: Seating): number {
    const { everyoneWorks, maxStations, workersPerStation } = this.#line.problem;
    const numbers = this.#numbers.fill(0);
    for (const { demand, number } of this.#numbered) numbers[placeOf(demand, 0, seating)] = number;
    let faults = 0;
    let previous = 0;
    this.#stations = 0;
    for (let place = 0; place < numbers.length; place++) {
      const workers = seating.workersAt[place]!.length;
      if (seating.tasksAt[place]!.length === 0) {
        this.#ranks[place] = IDLE;
        if (everyoneWorks) faults += workers;
        continue;
      }
      this.#ranks[place] = this.#stations++;
      previous = numbers[place] = Math.max(numbers[place]!, previous + 1);
      if (workers === 0) faults += seating.tasksAt[place]!.length;
      if (workers > workersPerStation || previous > (maxStations ?? Infinity)) faults++;
    }
    return faults;
  }

  #holds(demand: Demand, seating: Seating): boolean {
    const { rule, workers, tasks } = demand;
    const place = placeOf(demand, 0, seating);
    switch (rule.kind) {
      case 'MUST_DO':
        return seating.placeOfTask[tasks[0]!] === place;
      case 'MUST_NOT_DO':
        return seating.placeOfTask[tasks[0]!] !== place;
      case 'AT_STATION':
      case 'TASK_AT_STATION':
        return this.#isAt(place, rule.station);
      case 'MAX_TASKS':
        return seating.tasksAt[place]!.length <= rule.count;
      case 'MAX_LOAD':
        return seating.loads[workers[0]!]! <= Math.round(rule.seconds * 100);
      case 'NEXT_TO':
        return this.#areNeighbours(place, placeOf(demand, 1, seating));
      case 'NOT_NEXT_TO':
        return !this.#areNeighbours(place, placeOf(demand, 1, seating));
      case 'SAME_STATION':
        return place === placeOf(demand, 1, seating);
      case 'DIFFERENT_STATIONS':
        return place !== placeOf(demand, 1, seating);
    }
  }

  #isAt(place: number, position: Position): boolean {
    const rank = this.#ranks[place]!;
    if (rank === IDLE) return false;
    if (typeof position === 'number') return this.#numbers[place] === position;
    if (position === 'FIRST') return rank === 0;
    if (position === 'LAST') return rank === this.#stations - 1;
    const isAtEnd = rank === 0 || rank === this.#stations - 1;
    return isAtEnd === (position === 'EITHER_END');
  }

  #areNeighbours(first: number, second: number): boolean {
    const a = this.#ranks[first]!;
    const b = this.#ranks[second]!;
    return a !== IDLE && b !== IDLE && Math.abs(a - b) <= 1;
  }
}

/** Where a rule's first or second worker is; or its task, if it names no worker. */
function placeOf({ workers, tasks }: Demand, which: 0 | 1, seating: Seating): number {
  return workers.length > 0
    ? seating.placeOfWorker[workers[which]!]!
    : seating.placeOfTask[tasks[which]!]!;
}
