import type { Line } from '../line/line.ts';
import { lowest, maskWhere } from '../line/masks.ts';

/** A part of the search space: who may still do each task, and what is known of their order. */
export class Node {
  /** For each task, a set of workers. The task is assigned once one is left. */
  readonly options: Int32Array;
  /** For each worker, the workers who come earlier, and later. Both are transitively closed. */
  readonly earlier: Int32Array;
  readonly later: Int32Array;
  /** For each task, the Lagrangian multiplier that its parent ended with. */
  readonly prices: Float64Array;

  constructor({ tasks, workers }: Line) {
    this.options = Int32Array.from(tasks, (_, task) =>
      maskWhere(workers, ({ times }) => times[task]! < Infinity),
    );
    this.earlier = new Int32Array(workers.length);
    this.later = new Int32Array(workers.length);
    this.prices = new Float64Array(tasks.length);
  }

  copy(other: Node): void {
    this.options.set(other.options);
    this.earlier.set(other.earlier);
    this.later.set(other.later);
    this.prices.set(other.prices);
  }

  /** Puts a set of workers ahead of another set. It is false if that closes a circle. */
  order(ahead: number, behind: number): boolean {
    let [heads, tails] = [ahead, behind];
    for (let rest = ahead; rest !== 0; rest &= rest - 1) heads |= this.earlier[lowest(rest)]!;
    for (let rest = behind; rest !== 0; rest &= rest - 1) tails |= this.later[lowest(rest)]!;
    if (heads & tails) return false;
    for (let rest = heads; rest !== 0; rest &= rest - 1) this.later[lowest(rest)]! |= tails;
    for (let rest = tails; rest !== 0; rest &= rest - 1) this.earlier[lowest(rest)]! |= heads;
    return true;
  }
}
