import type { PaperLine } from './line.ts';
import type { Ordering, Priority } from './method.ts';

/** One more task, given to the worker of the open station. The chain of parents is the plan. */
export interface Node {
  readonly parent: Node | null;
  readonly task: number;
  readonly worker: number;
  /** The number of tasks placed. */
  readonly level: number;
  /** The stations in use, the open one included. */
  readonly stations: number;
  /** The open station's physical number, and its time. */
  readonly number: number;
  readonly load: number;
  /** No plan below this node has fewer stations (13). */
  readonly bound: number;
}

const ROOT = { parent: null, task: -1, worker: -1, level: 0, stations: 0, number: 0, load: 0 };

/** The task-oriented tree of section 4.2, for one cycle time. It knows nothing of search order. */
export class Branching {
  /** Negative when the selection rule, or else the rule for even results, prefers `a`. */
  readonly compare: (a: Node, b: Node) => number;
  /** A node with a higher bound leads to no plan. */
  readonly maxStations: number;
  readonly #line: PaperLine;
  readonly #cycleTime: number;
  readonly #fixedWorkers: readonly number[];
  // What the node being branched has placed and used, and the paper's lowp for the other tasks.
  readonly #placed: Uint8Array;
  readonly #used: Uint8Array;
  readonly #lowest: Float64Array;

  constructor(line: PaperLine, { selection, tie }: Required<Ordering>, cycleTime: number) {
    const [first, second] = [keyOf(selection, line), keyOf(tie, line)];
    this.compare = (a, b) => first(a) - first(b) || second(a) - second(b);
    this.maxStations = Math.min(line.times.length, line.lastNumber);
    this.#line = line;
    this.#cycleTime = cycleTime;
    this.#fixedWorkers = [...line.times.keys()].filter((w) => line.fixedNumbers[w]!.length > 0);
    this.#placed = new Uint8Array(line.predecessors.length);
    this.#used = new Uint8Array(line.times.length);
    this.#lowest = new Float64Array(line.predecessors.length);
  }

  root(): Node {
    const root = { ...ROOT, bound: 0 };
    const available = this.#restore(root);
    return available.length === 0 ? root : { ...root, bound: this.#stationsFor(this.#workLeft()) };
  }

  isPlan(node: Node): boolean {
    if (node.level < this.#placed.length) return false;
    this.#restore(node);
    return this.#stillToSeat() === 0;
  }

  /**
   * A node for each task that fits the open station. When none does, a node for each free worker
   * and task, in a new station. Closing only full stations can leave nothing for a worker who
   * must be on the line, by (9) or (10), so while one is waiting both kinds are created.
   */
  children(node: Node): Node[] {
    const available = this.#restore(node);
    const toSeat = this.#stillToSeat();
    const children: Node[] = [];
    if (toSeat > this.#placed.length - node.level) return children;
    if (node.parent) {
      const work = this.#workLeft(node.worker);
      this.#extend(node, node, available, work, children);
      if (children.length > 0 && toSeat === 0) return children;
    }
    const work = this.#workLeft();
    for (let worker = 0; worker < this.#used.length; worker++) {
      const number = this.#used[worker] ? null : this.#numberFor(worker, node.number);
      if (number === null) continue;
      const station = { worker, stations: node.stations + 1, number, load: 0 };
      this.#extend(node, station, available, work, children);
    }
    return children;
  }

  #extend(
    parent: Node,
    station: Pick<Node, 'worker' | 'stations' | 'number' | 'load'>,
    available: readonly number[],
    work: number,
    children: Node[],
  ): void {
    const { worker, stations, number } = station;
    const times = this.#line.times[worker]!;
    for (const task of available) {
      const load = station.load + times[task]!;
      if (load > this.#cycleTime) continue;
      // (13), with K as the closed stations: K + ⌈(open load + Σ lowp of the tasks left) / C⌉
      const bound = stations - 1 + this.#stationsFor(load + work - this.#lowest[task]!);
      const level = parent.level + 1;
      children.push({ parent, task, worker, level, stations, number, load, bound });
    }
  }

  #stationsFor(work: number): number {
    return work === 0 ? 1 : Math.ceil(work / this.#cycleTime);
  }

  /** Marks what the node has placed and used, and returns the tasks that may come next. */
  #restore(node: Node): number[] {
    const placed = this.#placed.fill(0);
    this.#used.fill(0);
    for (let step = node; step.parent; step = step.parent) {
      placed[step.task] = 1;
      this.#used[step.worker] = 1;
    }
    const available: number[] = [];
    this.#line.predecessors.forEach((predecessors, task) => {
      if (!placed[task] && predecessors.every((other) => placed[other])) available.push(task);
    });
    return available;
  }

  /** Σ lowp over the tasks left, among the free workers and the one whose station stays open. */
  #workLeft(openWorker = -1): number {
    const { times, workersBySpeed } = this.#line;
    const isLeft = (worker: number) => !this.#used[worker] || worker === openWorker;
    let work = 0;
    for (let task = 0; task < this.#placed.length; task++) {
      if (this.#placed[task]) continue;
      const fastest = workersBySpeed[task]!.find(isLeft);
      this.#lowest[task] = fastest === undefined ? Infinity : times[fastest]![task]!;
      work += this.#lowest[task]!;
    }
    return work;
  }

  #stillToSeat(): number {
    const waiting = this.#line.everyoneWorks ? [...this.#used.keys()] : this.#fixedWorkers;
    return waiting.filter((worker) => !this.#used[worker]).length;
  }

  /** The worker's number if they come next, or null if that breaks or passes a fixed station. */
  #numberFor(worker: number, previous: number): number | null {
    const { fixedNumbers, lastNumber } = this.#line;
    const number = fixedNumbers[worker]![0] ?? previous + 1;
    const blocks = (other: number) =>
      !this.#used[other] &&
      fixedNumbers[other]!.some((fixed) => (other === worker ? fixed !== number : fixed <= number));
    return number <= previous || number > lastNumber || this.#fixedWorkers.some(blocks)
      ? null
      : number;
  }
}

/** The three criteria of section 4.3. The lower key goes first. */
function keyOf(priority: Priority, line: PaperLine): (node: Node) => number {
  switch (priority) {
    case 'SHORTEST_TASK':
      return ({ worker, task }) => line.times[worker]![task]!;
    case 'MOST_SUCCESSORS':
      return ({ task }) => -line.successorCounts[task]!;
    case 'FASTEST_WORKER':
      return ({ worker }) => line.meanTimes[worker]!;
  }
}
