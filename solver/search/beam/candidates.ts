import type { Line } from '../line/line.ts';
import type { Opening } from './opening.ts';
import type { State } from './state.ts';

/** The knapsack table counts time in at most this many steps, however fine the times are. */
const STEPS = 32;

/**
 * The tasks that the next station could reach, as a forest in preorder: each hangs under the last
 * of its predecessors. Leaving a task out skips its subtree, so a knapsack over the forest bounds
 * what a load can gain, and respects most precedences.
 */
export class Candidates {
  count = 0;
  /** By position in the forest: the task, and the position after its subtree. */
  readonly tasks: Int32Array;
  readonly skips: Int32Array;
  /** By position: what taking the task gains. The caller sets it before `tabulate`. */
  readonly gains: Float64Array;
  /** By task: whether every load must have it. */
  readonly isDue: Uint8Array;
  readonly #line: Line;
  readonly #state: State;
  readonly #opening: Opening;
  /** By task: the time of its longest chain of predecessors, itself included. */
  readonly #heads: Float64Array;
  readonly #positions: Int32Array;
  readonly #table: Float64Array;
  #scale = 1;

  constructor(line: Line, state: State, opening: Opening) {
    const size = line.tasks.length;
    this.#line = line;
    this.#state = state;
    this.#opening = opening;
    this.tasks = new Int32Array(size);
    this.skips = new Int32Array(size);
    this.gains = new Float64Array(size);
    this.isDue = new Uint8Array(size);
    this.#heads = new Float64Array(size);
    this.#positions = new Int32Array(size);
    this.#table = new Float64Array((size + 1) * (STEPS + 1));
  }

  /** Lists the candidates. It is false if a task that is due is out of reach. */
  gather(due: readonly number[]): boolean {
    const { tasks } = this.#line;
    const { ready, waiting } = this.#state;
    this.count = 0;
    for (const task of ready) this.#reach(task, 0);
    for (let at = 0; at < this.count; at++) {
      for (const next of tasks[this.tasks[at]!]!.successors) waiting[next]!++;
    }
    return due.every((task) => this.#markDue(task));
  }

  /** Fills the table: the most that the candidates from each position on can gain in each time. */
  tabulate(): void {
    const { times, capacity } = this.#opening;
    const table = this.#table;
    this.#scale = capacity > STEPS || this.#line.crewSize > 1 ? STEPS / (capacity || 1) : 1;
    const steps = this.#stepsIn(capacity);
    table.fill(0, this.count * (STEPS + 1), (this.count + 1) * (STEPS + 1));
    for (let at = this.count - 1; at >= 0; at--) {
      const task = this.tasks[at]!;
      const gain = this.gains[at]!;
      const size = Math.floor(times[task]! * this.#scale);
      const row = at * (STEPS + 1);
      const taken = row + STEPS + 1 - size;
      if (this.isDue[task]) {
        table.fill(-Infinity, row, row + size);
        for (let room = size; room <= steps; room++)
          table[row + room] = gain + table[taken + room]!;
        continue;
      }
      const skipped = this.skips[at]! * (STEPS + 1);
      for (let room = 0; room < size; room++) table[row + room] = table[skipped + room]!;
      for (let room = size; room <= steps; room++) {
        const withIt = gain + table[taken + room]!;
        const without = table[skipped + room]!;
        table[row + room] = withIt > without ? withIt : without;
      }
    }
  }

  /** No load of the candidates from this position on gains more in this time. */
  bestGain(at: number, time: number): number {
    return this.#table[at * (STEPS + 1) + this.#stepsIn(time)]!;
  }

  #stepsIn(time: number): number {
    return (time * this.#scale + 1e-6) | 0;
  }

  #reach(task: number, start: number): void {
    const opening = this.#opening;
    const { predecessors, successors } = this.#line.tasks[task]!;
    const { isDone, waiting } = this.#state;
    let head = start;
    if (predecessors.length > 1) {
      for (const earlier of predecessors) {
        if (!isDone[earlier] && this.#heads[earlier]! > head) head = this.#heads[earlier]!;
      }
    }
    head += opening.times[task]!;
    if (head > opening.capacity || !opening.admits(task)) return;
    const at = this.count++;
    this.tasks[at] = task;
    this.#positions[task] = at;
    this.#heads[task] = head;
    this.isDue[task] = 0;
    for (const next of successors) if (--waiting[next]! === 0) this.#reach(next, head);
    this.skips[at] = this.count;
  }

  #markDue(task: number): boolean {
    if (this.#state.isDone[task]) return true;
    const at = this.#positions[task]!;
    if (at >= this.count || this.tasks[at] !== task) return false;
    if (this.isDue[task]) return true;
    this.isDue[task] = 1;
    return this.#line.tasks[task]!.predecessors.every((earlier) => this.#markDue(earlier));
  }
}
