/**
 * Groups the tasks that must share a station: those that are tied together, and all that lie
 * between them. A tie is a precedence both ways, so these are the strongly connected components
 * (Kosaraju's method). The groups come in an order in which they can be done.
 */
export function groupTasks(
  predecessors: readonly (readonly number[])[],
  ties: readonly (readonly [number, number])[],
): number[][] {
  const before = predecessors.map((tasks) => [...tasks]);
  for (const [one, other] of ties) {
    before[one]!.push(other);
    before[other]!.push(one);
  }
  const after = before.map((): number[] => []);
  before.forEach((tasks, task) => tasks.forEach((earlier) => after[earlier]!.push(task)));

  const visited = new Set<number>();
  const finished = before.flatMap((_, task) => reach(task, before, visited));
  const grouped = new Set<number>();
  return finished
    .reverse()
    .map((task) => reach(task, after, grouped))
    .filter((group) => group.length > 0)
    .reverse();
}

/** The tasks not yet seen that the arcs lead to from `task`, each after those it leads to. */
function reach(task: number, arcs: number[][], seen: Set<number>, found: number[] = []): number[] {
  if (seen.has(task)) return found;
  seen.add(task);
  for (const next of arcs[task]!) reach(next, arcs, seen, found);
  found.push(task);
  return found;
}
