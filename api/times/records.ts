// Queries here name tasks and workers by id instead of joining their tables. Just after a large
// import PostgreSQL has no statistics, and picks a very slow plan for such a join.
import type { Db } from '../../platform/database.ts';
import type { Prisma, TaskTime, Timing } from '../../prisma/generated/client.ts';
import { method, timedSeconds, type Timings } from './method.ts';

/** One cell of the grid. */
export interface Pair {
  readonly taskId: string;
  readonly workerId: string;
}

export type TimedTaskTime = TaskTime & { readonly timings: readonly Timing[] };

export const keyOf = ({ taskId, workerId }: Pair): string => `${taskId} ${workerId}`;

export function idsOf(pairs: readonly Pair[], key: keyof Pair): string[] {
  return [...new Set(pairs.map((pair) => pair[key]))];
}

/** Looks up as many of each pair's timings as the method uses, newest first. */
export async function latestTimings(db: Db, pairs: readonly Pair[]) {
  const rows = await db.$queryRaw<Timing[]>`
    SELECT id, "centreId", "taskId", "workerId", seconds, "takenAt" FROM (
      SELECT *, row_number() OVER (
        PARTITION BY "taskId", "workerId" ORDER BY "takenAt" DESC, id DESC
      ) AS age
      FROM "Timing"
      WHERE "taskId" = ANY(${idsOf(pairs, 'taskId')}) AND "workerId" = ANY(${idsOf(pairs, 'workerId')})
    ) AS aged
    WHERE age <= ${2 * method.recentTimings}
    ORDER BY age`;
  const byPair = new Map<string, Timing[]>();
  for (const row of rows) byPair.set(keyOf(row), [...(byPair.get(keyOf(row)) ?? []), row]);
  return (pair: Pair): Timing[] => byPair.get(keyOf(pair)) ?? [];
}

/** The times of tasks that have not been removed, in the tasks' listed order. */
export async function loadTaskTimes(
  db: Db,
  where: Pick<Prisma.TaskTimeWhereInput, 'taskId' | 'workerId'>,
): Promise<TimedTaskTime[]> {
  const times = await db.taskTime.findMany({ where, orderBy: { workerId: 'asc' } });
  const tasks = await db.task.findMany({
    where: { id: { in: idsOf(times, 'taskId') }, removedAt: null },
    orderBy: [{ lineId: 'asc' }, { position: 'asc' }, { id: 'asc' }],
    select: { id: true },
  });
  const timingsOf = await latestTimings(db, times);
  const byTask = new Map(tasks.map(({ id }): [string, TimedTaskTime[]] => [id, []]));
  for (const time of times) byTask.get(time.taskId)?.push({ ...time, timings: timingsOf(time) });
  return [...byTask.values()].flat();
}

/** The columns of a time that follows `timings` in the place of `stored`. Null without timings. */
export function following(stored: TaskTime | null, timings: Timings) {
  const [newest] = timings;
  if (!newest) return null;
  return {
    kind: 'MEASURED',
    seconds: timedSeconds(timings),
    followsTimings: true,
    isOverride: false,
    earlierKind: (stored?.followsTimings ? stored.earlierKind : stored?.kind) ?? null,
    earlierSeconds: (stored?.followsTimings ? stored.earlierSeconds : stored?.seconds) ?? null,
    updatedAt: newest.takenAt,
  } as const;
}
