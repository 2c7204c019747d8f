import type { Line } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { rowById, rowsBy } from '../graphql/loaders.ts';
import { taskIdsOfLine } from '../lines/records.ts';
import { TaskType } from '../lines/task-types.ts';
import { LineType } from '../lines/types.ts';
import { WorkerType } from '../workers/types.ts';
import { loadTaskTimes } from './records.ts';
import { ableCountsOf, staffingOf } from './staffing.ts';
import { TaskTimeType } from './types.ts';

const staffingByLine = rowsBy(({ lineId }) => lineId, staffingOf);
const ableCountOfTask = rowById(ableCountsOf);

const workersWho =
  (is: 'isGuest' | 'isNewcomer') =>
  async ({ centreId, id }: Line, _args: object, context: Context) =>
    (await staffingByLine(context, centreId, id))
      .filter((row) => row[is])
      .map(({ worker }) => worker);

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
      context.read(centreId, async (db) => {
        const wanted = taskIds && new Set(taskIds);
        const ids = (await taskIdsOfLine(db, lineId)).filter((id) => wanted?.has(id) ?? true);
        return loadTaskTimes(db, { taskId: { in: ids }, workerId: { in: workerIds ?? undefined } });
      }),
  }),
  guests: t.field({
    description:
      'Workers who have times on it but another home line or none, by name. Those who have left are not listed.',
    type: [WorkerType],
    resolve: workersWho('isGuest'),
  }),
  newcomers: t.field({
    description: 'Its own workers who have no time on it yet, so that no plan can include them.',
    type: [WorkerType],
    resolve: workersWho('isNewcomer'),
  }),
}));

builder.objectField(TaskType, 'ableWorkerCount', (t) =>
  t.int({
    description:
      "How many of the line's own workers have a time for it. Guests and those who have left do not count.",
    resolve: async ({ centreId, id }, _args, context) =>
      (await ableCountOfTask(context, centreId, id))?.count ?? 0,
  }),
);
