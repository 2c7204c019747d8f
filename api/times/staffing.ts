import { localTime } from '../../platform/calendar/dates.ts';
import type { Db } from '../../platform/database.ts';
import type { Prisma } from '../../prisma/generated/client.ts';
import { expectWithinLimit } from '../lines/records.ts';
import { notLeftBy } from '../workers/records.ts';

async function notLeft(db: Db): Promise<Prisma.WorkerWhereInput> {
  return notLeftBy(localTime(await db.centre.findFirstOrThrow()).date);
}

/** For each of the lines, the workers who have not left, by name, with what is known of them there. */
export async function staffingOf(db: Db, lineIds: readonly string[]) {
  const workers = await db.worker.findMany({ where: await notLeft(db), orderBy: { name: 'asc' } });
  const groups = await db.$queryRaw<{ lineId: string; workerId: string; count: number }[]>`
    SELECT line.id AS "lineId", times.* FROM unnest(${lineIds}::text[]) line(id), LATERAL (
      SELECT "workerId", count(seconds)::int FROM "TaskTime"
      WHERE "taskId" = ANY(ARRAY(SELECT id FROM "Task" WHERE "lineId" = line.id AND "removedAt" IS NULL))
      GROUP BY "workerId"
    ) times`;
  const counts = new Map(groups.map((one) => [`${one.lineId} ${one.workerId}`, one.count]));
  return lineIds.flatMap((lineId) =>
    workers.map((worker) => {
      const count = counts.get(`${lineId} ${worker.id}`);
      return {
        lineId,
        worker,
        isGuest: worker.homeLineId !== lineId && count !== undefined,
        isNewcomer: worker.homeLineId === lineId && !count,
        hasTimes: count !== undefined,
      };
    }),
  );
}

/** For each of the tasks, how many of its line's own workers have a time. */
export async function ableCountsOf(db: Db, taskIds: readonly string[]) {
  const workers = await db.worker.findMany({ where: await notLeft(db), select: { id: true } });
  return db.$queryRaw<{ id: string; count: number }[]>`
    SELECT task.id, (
      SELECT count(seconds)::int FROM "TaskTime"
      WHERE "taskId" = task.id AND "workerId" = ANY(crew.ids)
    )
    FROM "Task" task JOIN (
      SELECT "homeLineId", array_agg(id) AS ids FROM "Worker"
      WHERE id = ANY(${workers.map(({ id }) => id)}) GROUP BY "homeLineId"
    ) crew ON crew."homeLineId" = task."lineId"
    WHERE task.id = ANY(${taskIds}) AND task."removedAt" IS NULL`;
}

/** Ends every change that may give a line's tasks to one more worker. */
export async function expectRoomOnLine(db: Db, lineId: string): Promise<void> {
  const staffing = await staffingOf(db, [lineId]);
  expectWithinLimit('workers', staffing.filter(({ hasTimes }) => hasTimes).length);
}
