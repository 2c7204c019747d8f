import type { Timing } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import { found } from '../graphql/checks.ts';
import { fetchPage, pageArgs, pageType } from '../graphql/pages.ts';
import { taskById, TaskType } from '../lines/task-types.ts';
import { workerById, WorkerType } from '../workers/types.ts';
import type { Pair } from './records.ts';

/** What timings and task times are about. */
export const WorkerAtTaskType = builder
  .interfaceRef<Pair & { centreId: string }>('WorkerAtTask')
  .implement({
    description: 'Something about one worker doing one task.',
    fields: (t) => ({
      taskId: t.exposeID('taskId', { description: "The task's id." }),
      workerId: t.exposeID('workerId', { description: "The worker's id." }),
      task: t.field({
        description: 'The task.',
        type: TaskType,
        resolve: async ({ centreId, taskId }, _args, context) =>
          found(await taskById(context, centreId, taskId), 'taskId'),
      }),
      worker: t.field({
        description: 'The worker.',
        type: WorkerType,
        resolve: async ({ centreId, workerId }, _args, context) =>
          found(await workerById(context, centreId, workerId), 'workerId'),
      }),
    }),
  });

export const TimingType = builder.objectRef<Timing>('Timing').implement({
  description: 'One stopwatch observation.',
  interfaces: [WorkerAtTaskType],
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the timing.' }),
    seconds: t.exposeFloat('seconds', { description: 'How long the task took.' }),
    takenAt: t.expose('takenAt', { description: 'When it was observed.', type: 'DateTime' }),
  }),
});

const TimingPage = pageType(TimingType);

builder.objectField(WorkerType, 'timings', (t) =>
  t.field({
    description: 'Their timings, the last recorded first.',
    type: TimingPage,
    args: { ...pageArgs, taskId: t.arg.id({ description: 'Only those of this task.' }) },
    resolve: ({ centreId, id: workerId }, { taskId, ...page }, context) =>
      fetchPage(page, ({ where, ...window }) =>
        context.read(centreId, (db) =>
          db.timing.findMany({
            ...window,
            where: { ...where, workerId, taskId: taskId ?? undefined },
          }),
        ),
      ),
  }),
);
