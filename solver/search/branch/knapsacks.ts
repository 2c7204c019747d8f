import type { Budget } from '../../budget.ts';
import { handoverCost, handoversOf, type Measures } from '../line/layout.ts';
import type { Line } from '../line/line.ts';
import { isSingle, lowest, sizeOf } from '../line/masks.ts';
import type { Node } from './node.ts';
import type { Propagation } from './propagation.ts';

/** A knapsack counts time in at most this many steps. Rounding down keeps the bound valid. */
const STEPS = 64;
/** A subgradient step aims this far past a refutation, in average prices. */
const OVERSHOOT = 0.5;
const TOLERANCE = 1e-7;

/**
 * The Lagrangian bound. Drop "each task exactly once", and pay a price for each open task instead:
 * every worker then fills their room with the best-paid tasks, a knapsack each. In a true plan the
 * workers earn just the sum of the prices, so if they cannot earn that much, there is no plan.
 * A task that changes hands pays one less, and the handovers still allowed make up for that.
 */
export class Knapsacks {
  readonly #line: Line;
  readonly #propagation: Propagation;
  /** By worker and task: the handovers that the assignment would make. */
  readonly #handovers: readonly Float64Array[];
  /** By worker: the most that they can earn in each number of steps, and the steps per unit. */
  readonly #earnings: readonly Float64Array[];
  readonly #scales: Float64Array;
  readonly #totals: Float64Array;
  /** By worker: the tasks of their best knapsack. */
  readonly #packed: readonly number[][];
  /** By item and steps: whether the knapsack being solved takes the item. */
  readonly #choices: Uint8Array;
  readonly #takers: Int32Array;
  readonly #open: number[] = [];
  readonly #items: number[] = [];

  constructor(line: Line, propagation: Propagation) {
    const { tasks, workers } = line;
    this.#line = line;
    this.#propagation = propagation;
    this.#handovers = workers.map((_, worker) =>
      Float64Array.from(tasks, (_, task) => handoversOf(line, task, [worker])),
    );
    this.#earnings = workers.map(() => new Float64Array(STEPS + 1));
    this.#scales = new Float64Array(workers.length);
    this.#totals = new Float64Array(workers.length);
    this.#packed = workers.map(() => []);
    this.#choices = new Uint8Array(tasks.length * (STEPS + 1));
    this.#takers = new Int32Array(tasks.length);
  }

  /** Starts each task's price at its least time, scaled to an average of one. */
  setFirstPrices({ prices }: Node): void {
    const { workers } = this.#line;
    prices.forEach((_, task) => {
      prices[task] = 1 + Math.min(...workers.map(({ times }) => times[task]!));
    });
    const mean = prices.reduce((sum, price) => sum + price, 0) / prices.length;
    prices.forEach((price, task) => (prices[task] = price / mean));
  }

  /**
   * Improves the prices of a settled node by subgradient steps, and strikes the assignments that
   * would cost more than the surplus. It is false if the node has no plan within the limits.
   */
  tighten(node: Node, limits: Measures, rounds: number, budget: Budget): boolean {
    let allowance = Math.floor(limits.upheaval / handoverCost(this.#line));
    this.#open.length = 0;
    node.options.forEach((options, task) => {
      if (isSingle(options)) allowance -= this.#handovers[lowest(options)]![task]!;
      else this.#open.push(task);
    });
    for (let round = 0; round < rounds; round++) {
      let surplus = allowance + this.#earn(node, limits, budget);
      for (const task of this.#open) surplus -= node.prices[task]!;
      if (surplus < -TOLERANCE) return false;
      this.#strike(node, surplus);
      if (!this.#step(node, surplus, 1 - round / rounds) || !budget.spend()) break;
    }
    return true;
  }

  /** What the workers earn together. Only the best paid of those who may stay idle count. */
  #earn(node: Node, limits: Measures, budget: Budget): number {
    const { working } = this.#propagation;
    const totals = this.#totals;
    for (let worker = 0; worker < totals.length; worker++) this.#pack(node, worker, budget);
    let counted = working;
    if (limits.workers >= totals.length) counted = -1;
    for (let seats = limits.workers - sizeOf(counted); seats > 0; seats--) {
      let best = -1;
      totals.forEach((total, worker) => {
        if (!((counted >> worker) & 1) && (best < 0 || total > totals[best]!)) best = worker;
      });
      counted |= 1 << best;
    }
    this.#takers.fill(0);
    let earned = 0;
    for (let worker = 0; worker < totals.length; worker++) {
      if (!((counted >> worker) & 1)) continue;
      earned += totals[worker]!;
      for (const task of this.#packed[worker]!) this.#takers[task]!++;
    }
    return earned;
  }

  #pack({ options, prices }: Node, worker: number, budget: Budget): void {
    const { times } = this.#line.workers[worker]!;
    const room = this.#propagation.rooms[worker]!;
    const earnings = this.#earnings[worker]!;
    const handovers = this.#handovers[worker]!;
    const choices = this.#choices;
    const items = this.#items;
    const scale = (this.#scales[worker] = room > STEPS ? STEPS / room : 1);
    const steps = Math.min(room, STEPS);
    let count = 0;
    earnings.fill(0);
    for (const task of this.#open) {
      const pay = prices[task]! - handovers[task]!;
      if (!((options[task]! >> worker) & 1) || pay <= 0) continue;
      const size = (times[task]! * scale) | 0;
      const row = count * (STEPS + 1);
      items[count++] = task;
      for (let used = steps; used >= size; used--) {
        const withIt = earnings[used - size]! + pay;
        const isBetter = withIt > earnings[used]!;
        choices[row + used] = +isBetter;
        if (isBetter) earnings[used] = withIt;
      }
    }
    budget.spend(1 + ((count * (steps + 8)) >> 6));
    this.#totals[worker] = earnings[steps]!;
    const packed = this.#packed[worker]!;
    packed.length = 0;
    for (let item = count - 1, used = steps; item >= 0; item--) {
      const size = (times[items[item]!]! * scale) | 0;
      if (size > used || !choices[item * (STEPS + 1) + used]) continue;
      packed.push(items[item]!);
      used -= size;
    }
  }

  /** Reduced-cost fixing: a worker who is made to take a task may earn too little. */
  #strike({ options, prices }: Node, surplus: number): void {
    const { rooms } = this.#propagation;
    for (const task of this.#open) {
      for (let rest = options[task]!; rest !== 0; rest &= rest - 1) {
        const worker = lowest(rest);
        const room = rooms[worker]! - this.#line.workers[worker]!.times[task]!;
        const others = this.#earnings[worker]![(room * this.#scales[worker]! + 1e-6) | 0]!;
        const earned = others + prices[task]! - this.#handovers[worker]![task]!;
        if (this.#totals[worker]! - earned > surplus + TOLERANCE) options[task]! &= ~(1 << worker);
      }
    }
  }

  /** Raises the price of a task that nobody took, and lowers that of one that several took. */
  #step({ prices }: Node, surplus: number, boldness: number): boolean {
    let [norm, before, after] = [0, 0, 0];
    for (const task of this.#open) {
      norm += (this.#takers[task]! - 1) ** 2;
      before += prices[task]!;
    }
    if (norm === 0) return false;
    const length = (boldness * (surplus + OVERSHOOT)) / norm;
    for (const task of this.#open) {
      prices[task] = Math.max(0, prices[task]! - length * (this.#takers[task]! - 1));
      after += prices[task];
    }
    // Without handovers only the prices' proportions matter, and they would all drift to zero.
    if (!this.#line.hasRoutine && after > 0) {
      for (const task of this.#open) prices[task]! *= before / after;
    }
    return true;
  }
}
