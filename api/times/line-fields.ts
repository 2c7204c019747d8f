import type { Db } from '../../platform/database.ts';
import type { Prisma, Worker } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import { rowsBy } from '../graphql/loaders.ts';
import { TaskType } from '../lines/task-types.ts';
import { LineType } from '../lines/types.ts';
import { WorkerType } from '../workers/types.ts';
import { hasNotLeft, loadTaskTimes } from './records.ts';
import { TaskTimeType } from './types.ts';

const notLeftIn = async (db: Db) => hasNotLeft(await db.centre.findFirstOrThrow());

/** Loads, for each line, the workers who have not left and meet a condition. */
function workersByLine(condition: (lineId: string) => Prisma.WorkerWhereInput) {
  return rowsBy(
    ({ lineId }: Worker & { lineId: string }) => lineId,
    async (db, lineIds) => {
      const rows = [];
      const notLeft = await notLeftIn(db);
      for (const lineId of lineIds) {
        const where = { AND: [notLeft, condition(lineId)] };
        const workers = await db.worker.findMany({ where, orderBy: { name: 'asc' } });
        rows.push(...workers.map((worker) => ({ ...worker, lineId })));
      }
      return rows;
    },
  );
}

const guestsByLine = workersByLine((lineId) => ({
  OR: [{ homeLineId: null }, { homeLineId: { not: lineId } }],
  taskTimes: { some: { task: { lineId, removedAt: null } } },
}));

const newcomersByLine = workersByLine((lineId) => ({
  homeLineId: lineId,
  taskTimes: { none: { task: { lineId, removedAt: null }, seconds: { not: null } } },
}));

builder.objectFields(LineType, (t) => ({
  taskTimes: t.field({
    description:
      "The times on its tasks, in the tasks' order. A pair without one is not measured. Ask for a large line in parts.",
    type: [TaskTimeType],
    args: {
      taskIds: t.arg.idList({ description: 'Only those of these tasks.' }),
      workerIds: t.arg.idList({ description: 'Only those of these workers.' }),
    },
    resolve: ({ centreId, id: lineId }, { taskIds, workerIds }, context) =>
      context.read(centreId, (db) =>
        loadTaskTimes(db, {
          task: { lineId },
          taskId: { in: taskIds ?? undefined },
          workerId: { in: workerIds ?? undefined },
        }),
      ),
  }),
  guests: t.field({
    description:
      'Workers who have times on it but another home line or none, by name. Those who have left are not listed.',
    type: [WorkerType],
    resolve: ({ centreId, id }, _args, context) => guestsByLine(context, centreId, id),
  }),
  newcomers: t.field({
    description: 'Its own workers who have no time on it yet, so that no plan can include them.',
    type: [WorkerType],
    resolve: ({ centreId, id }, _args, context) => newcomersByLine(context, centreId, id),
  }),
}));

const ableByTask = rowsBy(
  ({ taskId }: { taskId: string; count: number }) => taskId,
  async (db, taskIds) => {
    const present = await db.worker.findMany({ where: await notLeftIn(db), select: { id: true } });
    return db.$queryRaw<{ taskId: string; count: number }[]>`
      SELECT "taskId", count(*)::int FROM "TaskTime"
      JOIN "Task" ON "Task".id = "taskId"
      JOIN "Worker" ON "Worker".id = "workerId" AND "homeLineId" = "lineId"
      WHERE "taskId" = ANY(${taskIds}) AND "workerId" = ANY(${present.map(({ id }) => id)})
        AND seconds IS NOT NULL
      GROUP BY "taskId"`;
  },
);

builder.objectField(TaskType, 'ableWorkerCount', (t) =>
  t.int({
    description:
      "How many of the line's own workers have a time for it. Guests and those who have left do not count.",
    resolve: async ({ centreId, id }, _args, context) =>
      (await ableByTask(context, centreId, id))[0]?.count ?? 0,
  }),
);
