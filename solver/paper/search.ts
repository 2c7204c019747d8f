import type { Budget } from '../budget.ts';
import type { Station } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { seededRandom } from '../random.ts';
import { Branching, type Node } from './branching.ts';
import { cycleTimes, type PaperLine, paperLine } from './line.ts';
import { type PaperMethod, type Strategy, withDefaults } from './method.ts';
import { paperRules } from './refusal.ts';
import { dive, strategies } from './strategies.ts';

/** Where a search stands. Values are seconds, or workers when the cycle time is given. */
export interface Standing {
  readonly stations: readonly Station[] | null;
  /** The value of `stations`, or Infinity without them. It is optimal if it equals `bound`. */
  readonly best: number;
  /** Infinity proves that there is no plan. */
  readonly bound: number;
}

/** One problem, seen as a tree for each cycle time. Values are hundredths, or workers. */
interface Ladder {
  /** The cycle times to try, rising. */
  rungs(): Iterable<number>;
  treeFor(cycleTime: number): Branching;
  /** The least value that a plan first found at this cycle time can have. */
  boundAt(cycleTime: number): number;
  valueOf(leaf: Node): number;
}

type Listener = (leaf: Node | null, bound: number) => void;

/**
 * Runs one of the paper's procedures: for the shortest cycle (ALWABP-2), or for the fewest workers
 * within `cycleTime` (ALWABP-1). Preferred rules count as required. Nodes are the budget's work.
 */
export function searchByPaper(
  problem: Problem,
  method: PaperMethod,
  cycleTime: number | undefined,
  budget: Budget,
  onChange?: (standing: Standing) => void,
): Standing {
  const ordering = withDefaults(method);
  const everyoneWorks = problem.everyoneWorks && cycleTime === undefined;
  const line = paperLine({ ...problem, everyoneWorks }, ordering.direction);
  const treeFor = (limit: number) => new Branching(line, ordering, limit);
  const ladder =
    cycleTime === undefined ? shortestCycle(line, treeFor) : fewestWorkers(cycleTime, treeFor);
  const scale = cycleTime === undefined ? 100 : 1;

  let standing: Standing = { stations: null, best: Infinity, bound: 0 };
  const listen: Listener = (leaf, bound) => {
    standing = {
      stations: leaf && stationsOf(leaf, problem, ordering.direction === 'FORWARD'),
      best: leaf ? ladder.valueOf(leaf) / scale : Infinity,
      bound: bound / scale,
    };
    onChange?.(standing);
  };
  if (method.name === 'paper-exact') climb(ladder, method.strategy ?? 'DFSC', budget, listen);
  else multipass(ladder, method.share ?? 40, budget, listen);
  return standing;
}

/** Section 4.1: the first cycle time that has a plan is the best one. */
function climb(ladder: Ladder, strategy: Strategy, budget: Budget, listen: Listener): void {
  for (const cycleTime of ladder.rungs()) {
    listen(null, ladder.boundAt(cycleTime));
    if (!budget.spend()) return;
    const outcome = strategies[strategy](ladder.treeFor(cycleTime), budget);
    if (outcome === 'STOPPED') return;
    if (outcome === 'NONE') continue;
    listen(outcome, ladder.valueOf(outcome));
    return;
  }
  listen(null, Infinity);
}

/** Section 6: each pass climbs with one dive per cycle time, for as long as it could still gain. */
function multipass(ladder: Ladder, share: number, budget: Budget, listen: Listener): void {
  const random = seededRandom(budget.seed);
  const [first] = ladder.rungs();
  const bound = first === undefined ? Infinity : ladder.boundAt(first);
  listen(null, bound);
  for (let best = Infinity; best > bound;) {
    for (const cycleTime of ladder.rungs()) {
      if (ladder.boundAt(cycleTime) >= best) break;
      if (!budget.spend()) return;
      const leaf = dive(ladder.treeFor(cycleTime), budget, share, random);
      if (!leaf || ladder.valueOf(leaf) >= best) continue;
      best = ladder.valueOf(leaf);
      listen(leaf, bound);
    }
  }
}

function shortestCycle(line: PaperLine, treeFor: Ladder['treeFor']): Ladder {
  const { first, step, last } = cycleTimes(line);
  return {
    *rungs() {
      for (let cycleTime = first; cycleTime <= last; cycleTime += step) yield cycleTime;
    },
    treeFor,
    boundAt: (cycleTime) => cycleTime,
    valueOf: (leaf) => Math.max(0, ...pathTo(leaf).map(({ load }) => load)),
  };
}

function fewestWorkers(seconds: number, treeFor: Ladder['treeFor']): Ladder {
  // The margin keeps 0.29 × 100 from rounding down to 28.
  const limit = Math.floor(seconds * 100 + 1e-6);
  const { bound } = treeFor(limit).root();
  return {
    rungs: () => (bound <= treeFor(limit).maxStations ? [limit] : []),
    treeFor,
    boundAt: () => bound,
    valueOf: (leaf) => leaf.stations,
  };
}

/** From the leaf up, without the root. */
function pathTo(leaf: Node): Node[] {
  const path: Node[] = [];
  for (let node = leaf; node.parent; node = node.parent) path.push(node);
  return path;
}

/** Numbered afresh from the front, so that only a fixed station leaves a gap. */
function stationsOf(leaf: Node, problem: Problem, forward: boolean): Station[] {
  const path = forward ? pathTo(leaf).reverse() : pathTo(leaf);
  const fixed = new Map(
    paperRules(problem).flatMap((rule) =>
      rule.kind === 'AT_STATION' ? [[rule.worker, rule.station] as const] : [],
    ),
  );
  let number = 0;
  return [...new Set(path.map(({ worker }) => worker))].map((worker) => {
    const { id } = problem.workers[worker]!;
    number = fixed.get(id) ?? number + 1;
    const own = path.filter((node) => node.worker === worker);
    return { number, workers: [id], tasks: own.map(({ task }) => problem.tasks[task]!.id) };
  });
}
