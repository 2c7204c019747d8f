import type { Change } from '../../platform/centres/change.ts';
import type { Task } from '../../prisma/generated/client.ts';
import { findLoop } from '../../solver/index.ts';
import { found } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { expectWithinLimit, tasksOfLine } from './records.ts';

export interface Precedence {
  readonly beforeId: string;
  readonly afterId: string;
}

type Edit = (current: readonly Precedence[], tasks: readonly Task[]) => readonly Precedence[];

/**
 * The one way in which a line's precedences change. It refuses a task of another line, a loop and
 * too many, blaming the input `field`. A task whose predecessors change gets a new version.
 */
export async function editPrecedences(
  { db, centre }: Change,
  lineId: string,
  field: string,
  edit: Edit,
): Promise<void> {
  const tasks = await tasksOfLine(db, lineId);
  const current = await db.precedence.findMany({
    where: { afterId: { in: tasks.map(({ id }) => id) } },
  });
  const edited = edit(current, tasks);
  const wanted = predecessorsOf(tasks, edited, field);
  expectWithinLimit(
    'precedences',
    [...wanted.values()].reduce((count, { size }) => count + size, 0),
  );
  expectNoLoop(tasks, wanted, field);

  const stored = predecessorsOf(tasks, current, field);
  const changed = [...wanted].filter(([id, before]) => !haveSameItems(before, stored.get(id)));
  const changedIds = { in: changed.map(([id]) => id) };
  await db.precedence.deleteMany({ where: { afterId: changedIds } });
  await db.precedence.createMany({
    data: changed.flatMap(([afterId, before]) =>
      [...before].map((beforeId) => ({ centreId: centre.id, beforeId, afterId })),
    ),
  });
  await db.task.updateMany({ where: { id: changedIds }, data: { version: { increment: 1 } } });
}

type Predecessors = Map<string, Set<string>>;

function predecessorsOf(tasks: readonly Task[], all: readonly Precedence[], field: string) {
  const predecessors: Predecessors = new Map(tasks.map(({ id }) => [id, new Set()]));
  for (const { beforeId, afterId } of all) {
    found(predecessors.get(beforeId), field);
    found(predecessors.get(afterId), field).add(beforeId);
  }
  return predecessors;
}

function haveSameItems(a: ReadonlySet<string>, b: ReadonlySet<string> = new Set()): boolean {
  return a.size === b.size && [...a].every((item) => b.has(item));
}

function expectNoLoop(tasks: readonly Task[], predecessors: Predecessors, field: string): void {
  const taskIds = findLoop([...predecessors].map(([id, before]) => ({ id, after: [...before] })));
  if (!taskIds) return;
  const names = new Map(tasks.map(({ id, name }) => [id, name]));
  const loop = [...taskIds, ...taskIds.slice(0, 1)].map((id) => names.get(id)).join(' → ');
  throw new Refusal({
    code: 'PRECEDENCE_LOOP',
    field: [field],
    message: `These tasks would wait for each other in a loop: ${loop}.`,
    values: { loop, taskIds },
  });
}
