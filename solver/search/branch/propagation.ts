import { FIRST, isFree, LAST, MIDDLE, narrow, ONLY, type Spot } from '../line/ends.ts';
import type { Measures } from '../line/layout.ts';
import type { Line } from '../line/line.ts';
import { isSingle, lowest, maskWhere, sizeOf } from '../line/masks.ts';
import type { Node } from './node.ts';

/** Draws the consequences of a node's assignments, until there are no more. */
export class Propagation {
  /** For each worker, the time that their assigned tasks leave them. */
  readonly rooms: Float64Array;
  /** The workers who have a task, and those who have or must have one. */
  busy = 0;
  working = 0;
  readonly #line: Line;
  readonly #reversed: readonly number[];
  readonly #required: number;
  readonly #hasPlaceRules: boolean;
  readonly #partsFree: Int32Array;
  /** For each task, the workers known to be at or before its station, and at or after it. */
  readonly #upstream: Int32Array;
  readonly #downstream: Int32Array;
  /** For each task, the workers known to be strictly beyond it, in the direction of a sweep. */
  readonly #beyond: Int32Array;
  #hasChanged = false;

  constructor(line: Line) {
    const { tasks, workers } = line;
    this.#line = line;
    this.#reversed = line.order.toReversed();
    this.#required = maskWhere(workers, ({ isRequired }) => isRequired);
    this.#hasPlaceRules =
      ![...tasks, ...workers].every(isFree) || workers.some(({ nextTo }) => nextTo.length > 0);
    this.rooms = new Float64Array(workers.length);
    this.#partsFree = new Int32Array(workers.length);
    this.#upstream = new Int32Array(tasks.length);
    this.#downstream = new Int32Array(tasks.length);
    this.#beyond = new Int32Array(tasks.length);
  }

  /** Narrows the node. It is false if the node has no plan within the limits. */
  settle(node: Node, limits: Measures): boolean {
    do {
      this.#hasChanged = false;
      const isOpen =
        this.#loadWorkers(node, limits) &&
        this.#strikeOverloads(node, limits) &&
        (!this.#hasPlaceRules || this.#placeWorkers(node)) &&
        this.#sweep(node, true) &&
        this.#sweep(node, false);
      if (!isOpen) return false;
    } while (this.#hasChanged as boolean);
    return true;
  }

  #restrict({ options }: Node, task: number, allowed: number): boolean {
    const left = options[task]! & allowed;
    if (left !== options[task] && isSingle(left)) this.#hasChanged = true;
    options[task] = left;
    return left !== 0;
  }

  #order(node: Node, ahead: number, behind: number): boolean {
    let known = ahead;
    for (let rest = behind; rest !== 0; rest &= rest - 1) known &= node.earlier[lowest(rest)]!;
    if (known === ahead) return true;
    this.#hasChanged = true;
    return node.order(ahead, behind);
  }

  #loadWorkers(node: Node, limits: Measures): boolean {
    const { tasks, workers } = this.#line;
    workers.forEach(({ maxLoad, maxTasks }, worker) => {
      this.rooms[worker] = Math.min(limits.cycle, maxLoad);
      this.#partsFree[worker] = maxTasks;
    });
    this.busy = 0;
    for (let task = 0; task < tasks.length; task++) {
      const options = node.options[task]!;
      if (options === 0) return false;
      if (!isSingle(options)) continue;
      const worker = lowest(options);
      this.busy |= options;
      this.rooms[worker]! -= workers[worker]!.times[task]!;
      this.#partsFree[worker]! -= tasks[task]!.parts.length;
      if (this.rooms[worker]! < 0 || this.#partsFree[worker]! < 0) return false;
      for (const other of tasks[task]!.apart) {
        if (!this.#restrict(node, other, ~options)) return false;
      }
    }
    this.working = this.busy | this.#required;
    return sizeOf(this.working) <= limits.workers;
  }

  #strikeOverloads(node: Node, limits: Measures): boolean {
    const { tasks, workers } = this.#line;
    const available = sizeOf(this.working) < limits.workers ? -1 : this.working;
    let [wanted, open] = [this.busy, 0];
    for (let task = 0; task < tasks.length; task++) {
      if (isSingle(node.options[task]!)) continue;
      const parts = tasks[task]!.parts.length;
      let able = node.options[task]! & available;
      for (let rest = able; rest !== 0; rest &= rest - 1) {
        const worker = lowest(rest);
        const isTooLong = workers[worker]!.times[task]! > this.rooms[worker]!;
        if (isTooLong || parts > this.#partsFree[worker]!) able &= ~(1 << worker);
      }
      if (!this.#restrict(node, task, able)) return false;
      wanted |= able;
      open++;
    }
    if (this.#hasChanged) return true;
    return (this.#required & ~wanted) === 0 && sizeOf(this.#required & ~this.busy) <= open;
  }

  /**
   * A precedence between the tasks of two workers orders those workers. In turn, a task cannot go
   * to anybody who is ahead of the worker of a predecessor, or behind that of a successor.
   */
  #sweep(node: Node, isForwards: boolean): boolean {
    const { tasks, order } = this.#line;
    const reached = isForwards ? this.#upstream : this.#downstream;
    const outer = isForwards ? node.earlier : node.later;
    for (const task of isForwards ? order : this.#reversed) {
      let passed = 0;
      let beyond = 0;
      for (const other of isForwards ? tasks[task]!.predecessors : tasks[task]!.successors) {
        passed |= reached[other]!;
        beyond |= this.#beyond[other]!;
      }
      // A worker who is both at or before the task, and at or after it, has it.
      const enclosing = isForwards ? 0 : passed & this.#upstream[task]!;
      if (!this.#restrict(node, task, ~beyond & (enclosing || -1))) return false;
      const options = node.options[task]!;
      if (isSingle(options)) {
        if (isForwards && !this.#order(node, passed & ~options, options)) return false;
        beyond |= outer[lowest(options)]!;
        passed |= options | beyond;
      }
      reached[task] = passed;
      this.#beyond[task] = beyond;
    }
    return true;
  }

  /** What the rules about places say of the order so far. `sequence` has the last word on them. */
  #placeWorkers(node: Node): boolean {
    const { tasks, workers, places } = this.#line;
    const spots = workers.map(({ ends, pin }): Spot => ({ ends, pin }));
    node.options.forEach((options, task) => {
      if (isSingle(options)) narrow(spots[lowest(options)]!, tasks[task]!);
    });
    return spots.every(({ ends, pin }, worker) => {
      const self = 1 << worker;
      if (!(this.working & self)) return true;
      const [earlier, later] = [node.earlier[worker]!, node.later[worker]!];
      const others = this.working & ~self;
      const sorts = ends & (earlier ? MIDDLE | LAST : -1) & (later ? FIRST | MIDDLE : -1);
      if (sorts === 0 || (pin && (sizeOf(earlier) >= pin || pin + sizeOf(later) > places))) {
        return false;
      }
      const pinnedLater = pin && maskWhere(spots, (other) => other.pin >= pin) & others;
      const behind = sorts & ~(FIRST | ONLY) ? pinnedLater : others;
      const ahead = sorts & ~(LAST | ONLY) ? 0 : others;
      // Whoever is ahead of one of two neighbours is ahead of both, and likewise behind.
      const joins = (partner: number) =>
        this.#order(node, earlier & ~partner, partner) &&
        this.#order(node, partner, later & ~partner);
      return (
        this.#order(node, self, behind) &&
        this.#order(node, ahead, self) &&
        workers[worker]!.nextTo.every((partner) => joins(1 << partner))
      );
    });
  }
}
