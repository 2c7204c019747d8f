import type { Budget } from '../../budget.ts';
import type { Incumbent } from '../incumbent.ts';
import { handoversOf, type Measures } from '../line/layout.ts';
import { isSingle, lowest, maskWhere, sizeOf } from '../line/masks.ts';
import { sequence } from '../line/sequence.ts';
import type { Searcher } from '../searcher.ts';
import { Knapsacks } from './knapsacks.ts';
import { Node } from './node.ts';
import { Propagation } from './propagation.ts';

const ROOT_ROUNDS = 10;
const ROUNDS = 2;
const NODES_PER_TURN = 16;

/**
 * The exact method for a serial line: depth first, it gives a task to a worker or keeps it from
 * them, and leaves the workers' order open for as long as it can. It always asks for a plan that
 * beats the incumbent, so when no node is left, the incumbent is the best.
 */
export class BranchAndBound implements Searcher {
  readonly #incumbent: Incumbent;
  readonly #ceiling: number;
  readonly #propagation: Propagation;
  readonly #knapsacks: Knapsacks;
  /** The open nodes are the first `#depth` of these. The others wait to be used again. */
  readonly #stack: Node[];
  #depth = 1;
  #isAtRoot = true;
  #isExhaustive = true;

  /** With a `ceiling`, it only asks for plans of up to that value. */
  constructor(incumbent: Incumbent, ceiling = Infinity) {
    const { line } = incumbent;
    this.#incumbent = incumbent;
    this.#ceiling = ceiling;
    this.#propagation = new Propagation(line);
    this.#knapsacks = new Knapsacks(line, this.#propagation);
    this.#stack = [new Node(line)];
    this.#knapsacks.setFirstPrices(this.#stack[0]!);
  }

  advance(budget: Budget): void {
    const incumbent = this.#incumbent;
    for (let turn = 0; turn < NODES_PER_TURN && !incumbent.isProved; turn++) {
      if (!budget.spend(incumbent.line.tasks.length)) return;
      const asked = Math.min(this.#ceiling, incumbent.toBeat);
      if (this.#depth > 0) this.#visit(incumbent.within(asked), budget);
      else if (this.#isExhaustive) incumbent.refute(asked);
    }
  }

  #visit(limits: Measures, budget: Budget): void {
    const node = this.#stack[this.#depth - 1]!;
    const isOpen =
      this.#propagation.settle(node, limits) &&
      this.#knapsacks.tighten(node, limits, this.#isAtRoot ? ROOT_ROUNDS : ROUNDS, budget) &&
      this.#propagation.settle(node, limits);
    this.#isAtRoot = false;
    const task = isOpen ? this.#pickTask(node) : -1;
    if (task >= 0) {
      this.#branch(node, task);
      return;
    }
    this.#depth--;
    if (!isOpen) return;
    const workerOf = Array.from(node.options, lowest);
    const { layout, isExhaustive } = sequence(
      this.#incumbent.line,
      workerOf,
      limits.upheaval,
      budget,
    );
    this.#isExhaustive &&= isExhaustive;
    if (layout) this.#incumbent.offer(layout);
  }

  /** The open task with the highest price for the fewest options, or -1. */
  #pickTask({ options, prices }: Node): number {
    let [best, bestScore] = [-1, -1];
    for (let task = 0; task < options.length; task++) {
      if (isSingle(options[task]!)) continue;
      const score = prices[task]! / sizeOf(options[task]!);
      if (score > bestScore) [best, bestScore] = [task, score];
    }
    return best;
  }

  #pickWorker({ options }: Node, task: number): number {
    const { line } = this.#incumbent;
    const rank = (one: number, other: number) =>
      handoversOf(line, task, [one]) - handoversOf(line, task, [other]) ||
      line.workers[one]!.times[task]! - line.workers[other]!.times[task]!;
    let best = lowest(options[task]!);
    for (let rest = options[task]!; rest !== 0; rest &= rest - 1) {
      if (rank(lowest(rest), best) < 0) best = lowest(rest);
    }
    return best;
  }

  /** The child gives the task to a worker. The node itself stays below it, as the other branch. */
  #branch(node: Node, task: number): void {
    const { line } = this.#incumbent;
    const worker = this.#pickWorker(node, task);
    const child = (this.#stack[this.#depth++] ??= new Node(line));
    child.copy(node);
    child.options[task] = 1 << worker;
    // What fails with one idle worker fails with their idle twins too.
    const { busy } = this.#propagation;
    const twins = maskWhere(line.workers, ({ kind }) => kind === line.workers[worker]!.kind);
    node.options[task]! &= ~((busy >> worker) & 1 ? 1 << worker : twins & ~busy);
  }
}
