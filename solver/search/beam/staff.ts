import { MIDDLE } from '../line/ends.ts';
import type { Measures } from '../line/layout.ts';
import type { Guide } from './guide.ts';
import type { Opening } from './opening.ts';
import type { State } from './state.ts';

/** The workers who have no station yet: how much work they can do, and what they still need. */
export class Staff {
  /** All the work that they can do within the cycle. */
  capacity = 0;
  readonly #guide: Guide;
  readonly #state: State;
  /** Those who must get a station, and those among them who must get an end of the line. */
  #required: number[] = [];
  #atEnds: number[] = [];
  #limits!: Measures;
  #greatestCapacity = 0;

  constructor(guide: Guide, state: State) {
    this.#guide = guide;
    this.#state = state;
  }

  survey(limits: Measures): void {
    const { workers } = this.#guide.line;
    const { workersLeft } = this.#state;
    this.#limits = limits;
    this.#required = workersLeft.filter((worker) => workers[worker]!.isRequired);
    this.#atEnds = this.#required.filter((worker) => !(workers[worker]!.ends & MIDDLE));
    this.capacity = this.#greatestCapacity = 0;
    for (const worker of workersLeft) {
      this.capacity += this.#capacityOf(worker);
      this.#greatestCapacity = Math.max(this.#greatestCapacity, this.#capacityOf(worker));
    }
  }

  capacityOf(crew: readonly number[]): number {
    let capacity = 0;
    for (const worker of crew) capacity += this.#capacityOf(worker);
    return capacity;
  }

  /** The most work that the stations after this crew's can do, with so many seats. */
  capacityAfter(crew: readonly number[], seats: number): number {
    return Math.min(this.capacity - this.capacityOf(crew), seats * this.#greatestCapacity);
  }

  /** How many workers must still get a station after this crew. */
  requiredAfter(crew: readonly number[]): number {
    let required = this.#required.length;
    for (const worker of crew) if (this.#guide.line.workers[worker]!.isRequired) required--;
    return required;
  }

  /** How many workers can get a station after this crew. It is 0 if their rules cannot be kept. */
  seatsAfter(crew: readonly number[], number: number): number {
    const { workers, places, crewSize } = this.#guide.line;
    const { isSeated, workersLeft } = this.#state;
    const seated = workers.length - workersLeft.length + crew.length;
    let stations = places - number;
    let owedLast = 0;
    for (const worker of this.#atEnds) if (!crew.includes(worker)) owedLast++;
    if (owedLast > crewSize) return 0;
    for (const worker of crew) {
      let owedNext = 0;
      for (const partner of workers[worker]!.nextTo) {
        if (isSeated[partner] || crew.includes(partner)) continue;
        if (++owedNext > crewSize) return 0;
        if (this.#atEnds.includes(partner)) stations = Math.min(stations, 1);
      }
    }
    const seats = Math.min(this.#limits.workers - seated, stations * crewSize);
    return seats < this.requiredAfter(crew) ? 0 : seats;
  }

  /** Whether the opening leaves a task for a later station, and for each worker who needs one. */
  isLeftWorkBy({ crew, tasks, isTaken }: Opening): boolean {
    const { crewSize, workers } = this.#guide.line;
    const { tasksLeft } = this.#state;
    const longest = crewSize === 1 ? this.#limits.cycle : Number.MAX_VALUE;
    for (const worker of this.#required) {
      if (crew.includes(worker)) continue;
      const { times } = workers[worker]!;
      let at = tasksLeft.length - 1;
      while (at >= 0 && (isTaken[tasksLeft[at]!] || times[tasksLeft[at]!]! > longest)) at--;
      if (at < 0) return false;
    }
    return (tasksLeft.length - tasks.length) * crewSize >= Math.max(1, this.requiredAfter(crew));
  }

  #capacityOf(worker: number): number {
    const { line, paces } = this.#guide;
    return Math.min(this.#limits.cycle, line.workers[worker]!.maxLoad) * paces[worker]!;
  }
}
