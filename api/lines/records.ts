import { fold, limits } from '../../formats/index.ts';
import type { Change } from '../../platform/centres/change.ts';
import type { Db } from '../../platform/database.ts';
import type { Line, Prisma, Task } from '../../prisma/generated/client.ts';
import { found } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';

export async function findLine(db: Db, id: string): Promise<Line> {
  return found(await db.line.findUnique({ where: { id } }), 'lineId');
}

/** A task that has not been removed. */
export async function findTask(db: Db, id: string, field = 'taskId'): Promise<Task> {
  return found(await db.task.findUnique({ where: { id, removedAt: null } }), field);
}

/** A line's tasks, in their listed order. */
export function tasksOfLine(db: Db, lineId: string): Promise<Task[]> {
  return db.task.findMany({
    where: { lineId, removedAt: null },
    orderBy: [{ position: 'asc' }, { id: 'asc' }],
  });
}

export async function taskIdsOfLine(db: Db, lineId: string): Promise<string[]> {
  const tasks = await db.task.findMany({
    where: { lineId, removedAt: null },
    select: { id: true },
  });
  return tasks.map(({ id }) => id);
}

/** Gives a line's tasks the order of `taskIds`. */
export async function listInOrder(db: Db, taskIds: readonly string[]): Promise<void> {
  await db.$executeRaw`
    UPDATE "Task" SET position = listed.place - 1
    FROM unnest(${taskIds}::text[]) WITH ORDINALITY AS listed (id, place)
    WHERE "Task".id = listed.id AND position <> listed.place - 1`;
}

/** Ends every edit of a line, its tasks or its precedences. `details` go to the audit log. */
export function reviseLine(
  change: Change,
  id: string,
  details: Prisma.InputJsonObject,
  data: Prisma.LineUpdateInput = {},
): Promise<Line> {
  change.audit({ lineId: id, details });
  change.announce('LINES');
  return change.db.line.update({ where: { id }, data: { ...data, version: { increment: 1 } } });
}

interface Named {
  readonly id: string;
  readonly name: string;
}

/** Names that differ only in case or accents count as the same, as they do in an import. */
export function expectFreeName(name: string, rows: readonly Named[], renamed?: Named): void {
  if (name === renamed?.name) return;
  const holder = rows.find((row) => row.id !== renamed?.id && fold(row.name) === fold(name));
  if (!holder) return;
  throw new Refusal({
    code: 'NAME_TAKEN',
    field: ['name'],
    message: `The name "${holder.name}" is in use. Choose another.`,
    values: { name: holder.name },
  });
}

export function expectWithinLimit(what: 'tasks' | 'precedences' | 'workers', count: number): void {
  const limit = limits[what];
  if (count <= limit) return;
  throw new Refusal({
    code: 'LINE_FULL',
    message: `A line has at most ${limit} ${what}.`,
    values: { what, limit },
  });
}
