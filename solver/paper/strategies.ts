import type { Budget } from '../budget.ts';
import type { Random } from '../random.ts';
import type { Branching, Node } from './branching.ts';
import { Heap } from './heap.ts';
import type { Strategy } from './method.ts';

/** A plan with the fewest stations; or NONE, proved; or STOPPED, for lack of time or memory. */
export type Outcome = Node | 'NONE' | 'STOPPED';

/** BFS and MLB keep every node that they may yet need. This many take about 300 MB. */
const MAX_KEPT_NODES = 2_500_000;

/** Each strategy counts the nodes that it generates as the budget's work. */
export const strategies: Record<Strategy, (tree: Branching, budget: Budget) => Outcome> = {
  DFSC: depthFirst,
  BFS: (tree, budget) => leastBoundFirst(tree, budget, (a, b) => a.level - b.level),
  MLB: (tree, budget) => leastBoundFirst(tree, budget, () => 0),
};

/**
 * Section 4.3: the deepest node within minLB goes first, and minLB rises on return to the root.
 * Discarded nodes are generated again rather than kept, and are counted only the first time.
 */
function depthFirst(tree: Branching, budget: Budget): Outcome {
  const root = tree.root();
  for (let minBound = root.bound; minBound <= tree.maxStations; minBound++) {
    const stack = [root];
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (tree.isPlan(node)) return node;
      const children = tree.children(node);
      const goesOn = node.bound === minBound ? budget.spend(children.length) : !budget.isSpent();
      if (!goesOn) return 'STOPPED';
      const passing = children.filter(({ bound }) => bound <= minBound).sort(tree.compare);
      for (const child of passing.reverse()) stack.push(child);
    }
  }
  return 'NONE';
}

/** Sections 4.4 and 4.5: among all unexplored nodes, the least bound and then `order` decide. */
function leastBoundFirst(
  tree: Branching,
  budget: Budget,
  order: (a: Node, b: Node) => number,
): Outcome {
  const unexplored = new Heap<Node>(
    (a, b) => a.bound - b.bound || order(a, b) || tree.compare(a, b),
  );
  let kept = 0;
  const keep = (node: Node) => {
    if (node.bound > tree.maxStations) return;
    unexplored.push(node);
    kept++;
  };
  keep(tree.root());
  for (let node = unexplored.pop(); node; node = unexplored.pop()) {
    if (tree.isPlan(node)) return node;
    const children = tree.children(node);
    if (!budget.spend(children.length) || kept > MAX_KEPT_NODES) return 'STOPPED';
    children.forEach(keep);
  }
  return 'NONE';
}

/**
 * Section 6: DFSC without going back. Of the children with the least bound it takes the first in
 * `share` percent of the steps, and a random one in the others. Null proves nothing.
 */
export function dive(tree: Branching, budget: Budget, share: number, random: Random): Node | null {
  let node = tree.root();
  while (!tree.isPlan(node)) {
    const children = tree.children(node);
    const minBound = children.reduce((least, { bound }) => Math.min(least, bound), Infinity);
    if (!budget.spend(children.length) || minBound > tree.maxStations) return null;
    const list = children.filter(({ bound }) => bound === minBound);
    node =
      random() * 100 < share
        ? list.reduce((first, other) => (tree.compare(other, first) < 0 ? other : first))
        : list[Math.floor(random() * list.length)]!;
  }
  return node;
}
