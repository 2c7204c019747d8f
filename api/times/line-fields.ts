import type { Db } from '../../platform/database.ts';
import { builder } from '../graphql/builder.ts';
import { rowsBy } from '../graphql/loaders.ts';
import { TaskType } from '../lines/task-types.ts';
import { LineType } from '../lines/types.ts';
import { WorkerType } from '../workers/types.ts';
import { hasNotLeft, loadTaskTimes } from './records.ts';
import { TaskTimeType } from './types.ts';

const notLeftIn = async (db: Db) => hasNotLeft(await db.centre.findFirstOrThrow());

const guestsByLine = rowsBy(
  ({ lineId }: { lineId: string }) => lineId,
  async (db, lineIds) => {
    const rows = [];
    const notLeft = await notLeftIn(db);
    for (const lineId of lineIds) {
      const workers = await db.worker.findMany({
        where: { ...notLeft, taskTimes: { some: { task: { lineId, removedAt: null } } } },
        orderBy: { name: 'asc' },
      });
      const guests = workers.filter(({ homeLineId }) => homeLineId !== lineId);
      rows.push(...guests.map((worker) => ({ ...worker, lineId })));
    }
    return rows;
  },
);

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
