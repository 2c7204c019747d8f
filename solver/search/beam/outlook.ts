import type { Guide } from './guide.ts';
import type { State } from './state.ts';

/** The parts of a task's price that its second and third quickest workers add. */
const SECOND = 0.3;
const THIRD = 0.1;
/** A worker who is lacking counts as one who needs this share of the cycle. */
const LACKING = 0.7;
/** A price looks at three workers, and at the one who moves up when one of them is seated. */
const DEPTH = 4;

/** An amount for each task left, and by how much it rises once a worker of some kind is seated. */
export class Ledger {
  readonly #tasks: number;
  readonly #amounts: Float64Array;
  readonly #rises: Float64Array;
  readonly #totalRises: Float64Array;
  /** The entries of `#rises` that are not zero. */
  readonly #entries: Int32Array;
  #entryCount = 0;
  #total = 0;

  constructor(tasks: number, kinds: number) {
    this.#tasks = tasks;
    this.#amounts = new Float64Array(tasks);
    this.#rises = new Float64Array(tasks * kinds);
    this.#totalRises = new Float64Array(kinds);
    this.#entries = new Int32Array(tasks * DEPTH);
  }

  clear(): void {
    while (this.#entryCount > 0) this.#rises[this.#entries[--this.#entryCount]!] = 0;
    this.#totalRises.fill(0);
    this.#total = 0;
  }

  enter(task: number, amount: number): void {
    this.#amounts[task] = amount;
    this.#total += amount;
  }

  enterWithout(task: number, kind: number, amount: number): void {
    const rise = amount - this.#amounts[task]!;
    this.#entries[this.#entryCount++] = kind * this.#tasks + task;
    this.#rises[kind * this.#tasks + task] = rise;
    this.#totalRises[kind]! += rise;
  }

  /** The task's amount once workers of these kinds are seated. */
  of(task: number, kinds: readonly number[]): number {
    let amount = this.#amounts[task]!;
    for (const kind of kinds) amount += this.#rises[kind * this.#tasks + task]!;
    return amount;
  }

  total(kinds: readonly number[]): number {
    let total = this.#total;
    for (const kind of kinds) total += this.#totalRises[kind]!;
    return total;
  }
}

/**
 * What the tasks left will cost the workers left. With t1 ≤ t2 ≤ t3 the least work that they need
 * for a task, t1 is a true bound, and weight × (t1 + 0.3 (t2 − t1) + 0.1 (t3 − t2)) is its price:
 * a guess that also counts how much the task depends on one person.
 */
export class Outlook {
  readonly work: Ledger;
  readonly price: Ledger;
  /** The tasks that only one worker left can do, and that worker's kind for each. */
  readonly soleTasks: number[] = [];
  readonly soleKinds: number[] = [];
  readonly #guide: Guide;
  readonly #left: Int32Array;
  readonly #works = new Float64Array(DEPTH);
  readonly #kinds = new Int32Array(DEPTH);

  constructor(guide: Guide) {
    const { tasks, workers } = guide.line;
    const kinds = workers.reduce((count, { kind }) => Math.max(count, kind + 1), 0);
    this.#guide = guide;
    this.#left = new Int32Array(kinds);
    this.work = new Ledger(tasks.length, kinds);
    this.price = new Ledger(tasks.length, kinds);
  }

  /** Looks ahead from a state. It is false if some task is beyond all of the workers left. */
  survey(state: State, cycle: number): boolean {
    const { line, weights, taste } = this.#guide;
    const works = this.#works;
    const kinds = this.#kinds;
    this.#left.fill(0);
    for (const worker of state.workersLeft) this.#left[line.workers[worker]!.kind]!++;
    this.work.clear();
    this.price.clear();
    this.soleTasks.length = this.soleKinds.length = 0;

    for (const task of state.tasksLeft) {
      const count = this.#findQuickest(task, cycle);
      if (count === 0) return false;
      const t1 = works[0]!;
      const t2 = works[1]!;
      const t3 = works[2]!;
      const t4 = works[3]!;
      const weight = weights[task]! * (1 + (taste.bulk * t1) / (cycle || 1));
      this.work.enter(task, t1);
      this.price.enter(task, weight * blend(t1, t2, t3));
      if (count === 1) {
        this.soleTasks.push(task);
        this.soleKinds.push(kinds[0]!);
      } else {
        this.work.enterWithout(task, kinds[0]!, t2);
      }
      this.price.enterWithout(task, kinds[0]!, weight * blend(t2, t3, t4));
      if (count > 1 && kinds[1] !== kinds[0]) {
        this.price.enterWithout(task, kinds[1]!, weight * blend(t1, t3, t4));
      }
      if (count > 2 && kinds[2] !== kinds[1]) {
        this.price.enterWithout(task, kinds[2]!, weight * blend(t1, t2, t4));
      }
    }
    return true;
  }

  /** Notes the quickest workers left for a task, and says how many there are. */
  #findQuickest(task: number, cycle: number): number {
    const { line, rankings, paces } = this.#guide;
    const works = this.#works;
    // At a shared station, a worker may take longer than the cycle.
    const longest = line.crewSize === 1 ? cycle : Infinity;
    let count = 0;
    for (const kind of rankings[task]!) {
      let left = this.#left[kind]!;
      if (left === 0) continue;
      const time = line.workers[kind]!.times[task]!;
      for (; left > 0 && count < DEPTH && time <= longest; left--) {
        works[count] = time * paces[kind]!;
        this.#kinds[count++] = kind;
      }
      if (count === DEPTH) return count;
    }
    for (let rank = count; rank > 0 && rank < DEPTH; rank++) {
      works[rank] = Math.max(LACKING * cycle, works[rank - 1]!);
    }
    return count;
  }
}

function blend(t1: number, t2: number, t3: number): number {
  return t1 + SECOND * (t2 - t1) + THIRD * (t3 - t2);
}
