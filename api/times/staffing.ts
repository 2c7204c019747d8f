import { localTime } from '../../platform/calendar/dates.ts';
import type { Db } from '../../platform/database.ts';
import type { Prisma } from '../../prisma/generated/client.ts';
import { expectWithinLimit, taskIdsOfLine } from '../lines/records.ts';

async function notLeft(db: Db): Promise<Prisma.WorkerWhereInput> {
  const { date } = localTime(await db.centre.findFirstOrThrow());
  return { OR: [{ leftOn: null }, { leftOn: { gte: date } }] };
}

/** The workers who have not left, by name, with what is known of each on a line. */
export async function staffingOf(db: Db, lineId: string) {
  const workers = await db.worker.findMany({ where: await notLeft(db), orderBy: { name: 'asc' } });
  const groups = await db.taskTime.groupBy({
    by: 'workerId',
    where: { taskId: { in: await taskIdsOfLine(db, lineId) } },
    _count: { seconds: true },
  });
  const timeCounts = new Map(groups.map(({ workerId, _count }) => [workerId, _count.seconds]));
  return workers.map((worker) => ({
    worker,
    isGuest: worker.homeLineId !== lineId && timeCounts.has(worker.id),
    isNewcomer: worker.homeLineId === lineId && !timeCounts.get(worker.id),
    hasTimes: timeCounts.has(worker.id),
  }));
}

/** For each task of a line, how many of the line's own workers have a time. */
export async function ableCountsOf(db: Db, lineId: string) {
  const crew = await db.worker.findMany({ where: { ...(await notLeft(db)), homeLineId: lineId } });
  const groups = await db.taskTime.groupBy({
    by: 'taskId',
    where: {
      taskId: { in: await taskIdsOfLine(db, lineId) },
      workerId: { in: crew.map(({ id }) => id) },
    },
    _count: { seconds: true },
  });
  return new Map(groups.map(({ taskId, _count }) => [taskId, _count.seconds]));
}

/** Ends every change that may give a line's tasks to one more worker. */
export async function expectRoomOnLine(db: Db, lineId: string): Promise<void> {
  const staffing = await staffingOf(db, lineId);
  expectWithinLimit('workers', staffing.filter(({ hasTimes }) => hasTimes).length);
}
