import type { Budget } from '../budget.ts';
import { Inspector } from './inspector.ts';
import type { RotationLine } from './line.ts';
import { MARGIN, type RotationRecord, type Terms } from './record.ts';
import { type Places, Seating, Tally } from './seating.ts';

/** With more plans than this, no time limit would be enough to combine them. */
const MAX_PLANS = 20_000;
/** Listing recurses once for each task. */
const MAX_TASKS = 200;
const UNPLACED = -1;

interface Candidate {
  readonly places: Places;
  readonly pairs: readonly number[];
  readonly cycleTime: number;
}

/** Proves a small line's best rotation: it lists every plan, and then every promising choice. */
export function exhaust(record: RotationRecord, budget: Budget): void {
  if (record.terms.line.taskCount > MAX_TASKS) return;
  const candidates = new PlanList(record.terms, budget).complete();
  if (candidates && combine(candidates, record, budget)) record.prove();
}

/** Branch and bound over multisets of plans, the fastest first. False if the budget ran out. */
function combine(candidates: Candidate[], record: RotationRecord, budget: Budget): boolean {
  const { line, periods, totalTime } = record.terms;
  const counts = new Int32Array(line.times.length);
  const chosen: Places[] = [];
  const gainOf = ({ pairs }: Candidate) => pairs.reduce((sum, p) => sum + (counts[p] ? 0 : 1), 0);

  const extend = (options: readonly Candidate[], time: number, variety: number): boolean => {
    const left = periods - chosen.length;
    if (left === 0) record.offer([...chosen], variety);
    if (left === 0 || options.length === 0) return true;
    const longest = time - (left - 1) * options[0]!.cycleTime + MARGIN;
    const affordable = options.filter(({ cycleTime }) => cycleTime <= longest);
    const gains = affordable.map(gainOf);
    const usable = new Set(left > 2 ? affordable.flatMap(({ pairs }) => pairs) : []);
    const reach = left > 2 ? [...usable].filter((pair) => !counts[pair]).length : Infinity;
    // Variety is submodular: no plan gains more later than it would now.
    const mostGain = gains.reduce((most, gain) => Math.max(most, gain), 0);
    if (!budget.spend(affordable.length * line.taskCount)) return false;
    for (const [index, candidate] of affordable.entries()) {
      if (left * candidate.cycleTime > time + MARGIN || record.isProved) break;
      const gain = gains[index]!;
      if (variety + Math.min(reach, gain + (left - 1) * mostGain) <= record.variety) continue;
      chosen.push(candidate.places);
      for (const pair of candidate.pairs) counts[pair]!++;
      if (!extend(affordable.slice(index), time - candidate.cycleTime, variety + gain))
        return false;
      for (const pair of candidate.pairs) counts[pair]!--;
      chosen.pop();
    }
    return true;
  };
  candidates.sort((a, b) => a.cycleTime - b.cycleTime);
  return extend(candidates, totalTime, 0);
}

/** Builds every valid plan within the longest cycle: a station's workers, and then its tasks. */
class PlanList {
  readonly #line: RotationLine;
  readonly #longestCycle: number;
  readonly #budget: Budget;
  readonly #inspector: Inspector;
  readonly #tally: Tally;
  readonly #places: Places;
  /** By their pairs, since the order of stations changes neither variety nor time. */
  readonly #found = new Map<string, Candidate>();

  constructor({ line, longestCycle }: Terms, budget: Budget) {
    this.#line = line;
    this.#longestCycle = longestCycle + MARGIN;
    this.#budget = budget;
    this.#inspector = new Inspector(line);
    this.#tally = new Tally(line);
    this.#places = {
      ofTask: new Int32Array(line.taskCount).fill(UNPLACED),
      ofWorker: new Int32Array(line.workerCount).fill(UNPLACED),
    };
  }

  /** Null if there are too many, or the budget ran out. Each step below returns false then. */
  complete(): Candidate[] | null {
    return this.#open(0) ? [...this.#found.values()] : null;
  }

  #open(place: number): boolean {
    const { ofTask, ofWorker } = this.#places;
    const left = this.#line.order.filter((task) => ofTask[task] === UNPLACED);
    const free = [...ofWorker.keys()].filter((worker) => ofWorker[worker] === UNPLACED);
    if (!this.#budget.spend(ofTask.length)) return false;
    if (left.length === 0) return this.#keep(place);
    // A station of k workers within C has given its tasks' fastest times at most k × C.
    const fastest = (task: number) => Math.min(...free.map((w) => this.#timeOf(w, task)));
    const work = left.reduce((sum, task) => sum + fastest(task), 0);
    return work > free.length * this.#longestCycle || this.#staff(place, [], free, left);
  }

  #staff(place: number, crew: number[], free: number[], left: number[]): boolean {
    if (crew.length === this.#line.problem.workersPerStation) return true;
    return free.every((worker, index) => {
      const larger = [...crew, worker];
      const loads = larger.map(() => 0);
      this.#places.ofWorker[worker] = place;
      const goesOn =
        this.#load(place, larger, loads, left) &&
        this.#staff(place, larger, free.slice(index + 1), left);
      this.#places.ofWorker[worker] = UNPLACED;
      return goesOn;
    });
  }

  #load(place: number, crew: number[], loads: number[], left: number[]): boolean {
    const { ofTask } = this.#places;
    return left.every((task, index) => {
      if (this.#line.predecessors[task]!.some((other) => ofTask[other] === UNPLACED)) return true;
      const heavier = crew.map((worker, seat) => loads[seat]! + this.#timeOf(worker, task));
      const time = 1 / heavier.reduce((rate, load) => rate + 1 / load, 0);
      if (heavier.includes(Infinity) || time > this.#longestCycle) return true;
      ofTask[task] = place;
      const goesOn =
        this.#open(place + 1) && this.#load(place, crew, heavier, left.slice(index + 1));
      ofTask[task] = UNPLACED;
      return goesOn;
    });
  }

  #keep(spare: number): boolean {
    const { ofTask, ofWorker } = this.#places;
    const places = { ofTask, ofWorker: ofWorker.map((at) => (at === UNPLACED ? spare++ : at)) };
    const seating = new Seating(this.#line, places, this.#tally);
    if (this.#inspector.faults(seating) > 0) return true;
    const pairs = [...ofTask].flatMap((place, task) =>
      seating.workersAt[place]!.map((worker) => worker * ofTask.length + task),
    );
    const cycleTime = seating.cycleTime();
    this.#found.set(pairs.join(), { places: seating.places(), pairs, cycleTime });
    return this.#found.size <= MAX_PLANS;
  }

  #timeOf(worker: number, task: number): number {
    return this.#line.times[worker * this.#line.taskCount + task]!;
  }
}
