import { Graph, layout, type NodeLabel } from '@dagrejs/dagre';
import type { PrecedenceInput } from '../../generated/graphql.ts';
import type { Task } from '../line.ts';

export const NODE_SIZE = { width: 184, height: 52 };
const GAP = { x: 24, y: 40 };
const STEP = { x: NODE_SIZE.width + GAP.x, y: NODE_SIZE.height + GAP.y };
const LOOSE_PER_ROW = 4;

/** A larger graph is slow to lay out and too small to read. */
const DRAWABLE = { tasks: 120, precedences: 250 };
const MOST_NEIGHBOURS = 40;

export function precedencesOf(tasks: readonly Task[]): PrecedenceInput[] {
  return tasks.flatMap(({ id: afterId, predecessorIds }) =>
    predecessorIds.map((beforeId) => ({ beforeId, afterId })),
  );
}

export function isDrawable(tasks: readonly Task[]): boolean {
  return tasks.length <= DRAWABLE.tasks && precedencesOf(tasks).length <= DRAWABLE.precedences;
}

/** Places the tasks from top to bottom: all of them, or one with its direct neighbours. */
export function layOut(all: readonly Task[], aroundId: string | null) {
  let tasks = all;
  let precedences = precedencesOf(all);
  if (aroundId !== null) {
    precedences = precedences
      .filter(({ beforeId, afterId }) => beforeId === aroundId || afterId === aroundId)
      .slice(0, MOST_NEIGHBOURS);
    const near = new Set(precedences.flatMap(({ beforeId, afterId }) => [beforeId, afterId]));
    tasks = all.filter(({ id }) => id === aroundId || near.has(id));
  }

  const linked = new Set(precedences.flatMap(({ beforeId, afterId }) => [beforeId, afterId]));
  const graph = new Graph().setGraph({ nodesep: GAP.x, ranksep: GAP.y });
  const boxes = new Map<string, NodeLabel>([...linked].map((id) => [id, { ...NODE_SIZE }]));
  for (const { id } of tasks) if (linked.has(id)) graph.setNode(id, boxes.get(id));
  for (const { beforeId, afterId } of precedences) graph.setEdge(beforeId, afterId, {});
  if (linked.size > 0) layout(graph);

  const centres = new Map([...boxes].map(([id, { x = 0, y = 0 }]) => [id, { x, y }]));
  const top = Math.max(-STEP.y, ...[...centres.values()].map(({ y }) => y)) + STEP.y;
  // Tasks without arrows go in rows underneath. Dagre would put them all in one.
  tasks
    .filter(({ id }) => !linked.has(id))
    .forEach(({ id }, index) => {
      const [row, column] = [Math.floor(index / LOOSE_PER_ROW), index % LOOSE_PER_ROW];
      centres.set(id, { x: NODE_SIZE.width / 2 + column * STEP.x, y: top + row * STEP.y });
    });

  const nodes = tasks.map((task) => ({ task, centre: centres.get(task.id) ?? { x: 0, y: 0 } }));
  const levels = nodes.map(({ centre }) => centre.y);
  const height = Math.max(...levels) - Math.min(...levels) + NODE_SIZE.height;
  return { nodes, precedences, height };
}
