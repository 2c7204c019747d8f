import type { Random } from '../../random.ts';
import { isSameCrew } from '../line/layout.ts';
import type { Line } from '../line/line.ts';
import type { State } from './state.ts';

type Crew = readonly number[];

/** Lists who could take the next station. Interchangeable workers are seated in their order. */
export class Crews {
  /** Whether the latest list was only a sample. */
  isSample = false;
  readonly #line: Line;
  readonly #random: Random;
  readonly #singles: readonly Crew[];
  /** For each worker, the one before them of the same kind, or -1. */
  readonly #elders: readonly number[];
  readonly #formerCrews: readonly Crew[];

  constructor(line: Line, random: Random) {
    const latest = new Map<number, number>();
    this.#line = line;
    this.#random = random;
    this.#singles = line.workers.map((_, worker) => [worker]);
    this.#elders = line.workers.map(({ kind }, worker) => {
      const elder = latest.get(kind) ?? -1;
      latest.set(kind, worker);
      return elder;
    });
    const former = line.tasks.flatMap(({ formerCrews }) => formerCrews);
    this.#formerCrews = [...new Map(former.map((crew) => [crew.join(), crew])).values()];
  }

  /** Every single worker, and up to `allowance` crews of each greater size. */
  list(state: State, seats: number, allowance: number): Crew[] {
    const crews: Crew[] = [];
    for (const worker of state.workersLeft) {
      if (this.#isNext(worker, state, [])) crews.push(this.#singles[worker]!);
    }
    let isSample = false;
    let smaller = crews;
    for (let size = 2; size <= Math.min(seats, this.#line.crewSize); size++) {
      smaller = this.#enlarge(smaller, state);
      if (smaller.length > allowance) {
        smaller = this.#sample(smaller, allowance);
        isSample = true;
      }
      for (const crew of smaller) crews.push(crew);
    }
    this.isSample = isSample;
    if (isSample) this.#addFormerCrews(crews, state, seats);
    return crews;
  }

  #addFormerCrews(crews: Crew[], state: State, seats: number): void {
    for (const former of this.#formerCrews) {
      const isFree = former.length <= seats && former.every((worker) => !state.isSeated[worker]);
      if (isFree && !crews.some((crew) => isSameCrew(crew, former))) crews.push(former);
    }
  }

  #isNext(worker: number, state: State, crew: Crew): boolean {
    const elder = this.#elders[worker]!;
    return elder < 0 || state.isSeated[elder] === 1 || crew.includes(elder);
  }

  #enlarge(crews: readonly Crew[], state: State): Crew[] {
    return crews.flatMap((crew) =>
      state.workersLeft
        .filter((worker) => worker > crew.at(-1)! && this.#isNext(worker, state, crew))
        .map((worker) => [...crew, worker]),
    );
  }

  #sample(crews: Crew[], size: number): Crew[] {
    for (let at = 0; at < size; at++) {
      const pick = at + Math.floor(this.#random() * (crews.length - at));
      [crews[at], crews[pick]] = [crews[pick]!, crews[at]!];
    }
    return crews.slice(0, size);
  }
}
