import type { Task } from './problem.ts';

/**
 * The tasks in an order in which they can be done, as close to the given order as it allows.
 * Predecessors that are not in the list are ignored, and a loop is cut where it closes.
 */
export function orderTasks<T extends Task>(tasks: readonly T[]): T[] {
  return walk(tasks).order;
}

/** The ids of tasks that wait for each other in a circle, each before the next; or null. */
export function findLoop(tasks: readonly Task[]): string[] | null {
  return walk(tasks).loop;
}

/** The precedences by index into `tasks`, all of whose predecessors must be among them. */
export function precedenceGraph(tasks: readonly Task[]) {
  const taskIndex = new Map(tasks.map(({ id }, task) => [id, task]));
  const order = orderTasks(tasks).map(({ id }) => taskIndex.get(id)!);
  const predecessors = tasks.map(({ after }) => after.map((id) => taskIndex.get(id)!));
  const successors = tasks.map((): number[] => []);
  predecessors.forEach((others, task) => others.forEach((other) => successors[other]!.push(task)));
  return { taskIndex, order, predecessors, successors };
}

/** Depth-first through the predecessors, without recursion, so that no chain is too long. */
function walk<T extends Task>(tasks: readonly T[]): { order: T[]; loop: string[] | null } {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const seen = new Set<T>();
  const order = new Set<T>();
  let loop: string[] | null = null;

  for (const root of tasks) {
    if (seen.has(root)) continue;
    seen.add(root);
    const path = [{ task: root, visited: 0 }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const id = step.task.after[step.visited++];
      if (id === undefined) {
        order.add(step.task);
        path.pop();
        continue;
      }
      const predecessor = byId.get(id);
      if (!predecessor || order.has(predecessor)) continue;
      if (!seen.has(predecessor)) {
        seen.add(predecessor);
        path.push({ task: predecessor, visited: 0 });
      } else if (!loop) {
        const ids = path.map(({ task }) => task.id);
        loop = [id, ...ids.slice(ids.indexOf(id) + 1).reverse()];
      }
    }
  }
  return { order: [...order], loop };
}
