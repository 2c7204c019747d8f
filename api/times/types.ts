import type { TaskTimeKind } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { rowsBy } from '../graphql/loaders.ts';
import { taskById } from '../lines/task-types.ts';
import { WorkerType } from '../workers/types.ts';
import { driftOf, flagsOf, method, timedSeconds, type TimeFlag } from './method.ts';
import { PROGRESS_DAYS, progressByPair, TimedDayType } from './progress.ts';
import { keyOf, loadTaskTimes, type TimedTaskTime } from './records.ts';
import { TimingType, WorkerAtTaskType } from './timing-types.ts';

const tolerance = `${method.tolerance * 100}%`;

export const TaskTimeKindType = describedEnum<TaskTimeKind>(
  'TaskTimeKind',
  'What is known of a time. One that is not measured has no kind, because it has no record.',
  {
    MEASURED: 'It was timed or entered.',
    ESTIMATED: 'A guess that plans use until it is timed.',
    CANNOT_DO: 'The worker cannot do the task. No timing changes that.',
  },
);

const SourceType = describedEnum('TaskTimeSource', 'Where a task time comes from.', {
  ENTERED: `It was typed, imported or estimated. An estimate gives way to the first timing, a measured time to ${method.enoughTimings}.`,
  TIMINGS: 'It is `timedSeconds`.',
  OVERRIDE: 'It was entered in spite of timings, and new ones leave it alone.',
});

const FlagType = describedEnum<TimeFlag>('TaskTimeFlag', 'A reason to look at a task time again.', {
  OLD: `It has been neither entered nor timed for ${method.oldDays} days.`,
  SCATTERED: `The recent timings typically lie over ${tolerance} from their median.`,
  DRIFTING: `The recent timings differ by over ${tolerance} from those before them.`,
  CONTRADICTED: `Timings taken since it was entered differ from it by over ${tolerance}, or it is CANNOT_DO and was timed all the same.`,
});

export const TaskTimeType = builder.objectRef<TimedTaskTime>('TaskTime').implement({
  description: "One worker's time for one task. Without one, no plan gives them the task.",
  interfaces: [WorkerAtTaskType],
  fields: (t) => ({
    kind: t.expose('kind', { description: 'What is known.', type: TaskTimeKindType }),
    seconds: t.exposeFloat('seconds', {
      description: 'The time that plans use. Null for CANNOT_DO.',
      nullable: true,
    }),
    source: t.field({
      description: 'Where it comes from.',
      type: SourceType,
      resolve: ({ followsTimings, isOverride }) => {
        if (followsTimings) return 'TIMINGS';
        return isOverride ? 'OVERRIDE' : 'ENTERED';
      },
    }),
    updatedAt: t.expose('updatedAt', {
      description: 'When it was entered, or when the newest timing that it follows was taken.',
      type: 'DateTime',
    }),
    flags: t.field({
      description: 'Reasons to look at it again.',
      type: [FlagType],
      resolve: (time) => flagsOf(time, time.timings),
    }),
    timedSeconds: t.float({
      description: `The median of the latest ${method.recentTimings} timings, without any taken over ${method.recentDays} days before the newest. Null without timings.`,
      nullable: true,
      resolve: ({ timings }) => timedSeconds(timings),
    }),
    drift: t.float({
      description:
        'By what share the recent timings are slower than those before them: -0.2 is 20% less time. Null with too few.',
      nullable: true,
      resolve: ({ timings }) => driftOf(timings),
    }),
    recentTimings: t.field({
      description: `The latest ${2 * method.recentTimings} timings, newest first.`,
      type: [TimingType],
      resolve: ({ timings }) => timings,
    }),
    progress: t.field({
      description: `The latest ${PROGRESS_DAYS} days with timings, oldest first.`,
      type: [TimedDayType],
      resolve: (time, _args, context) =>
        time.timings.length > 0 ? progressByPair(context, time.centreId, keyOf(time)) : [],
    }),
  }),
});

const timesByWorker = rowsBy(
  (time: TimedTaskTime) => time.workerId,
  (db, ids) => loadTaskTimes(db, { workerId: { in: ids } }),
);

builder.objectField(WorkerType, 'taskTimes', (t) =>
  t.field({
    description:
      "Their times, line by line in the tasks' order. A task without one is not measured.",
    type: [TaskTimeType],
    args: { lineId: t.arg.id({ description: 'Only those on this line.' }) },
    async resolve({ centreId, id }, { lineId }, context) {
      const times = await timesByWorker(context, centreId, id);
      if (lineId == null) return times;
      const tasks = await Promise.all(
        times.map(({ taskId }) => taskById(context, centreId, taskId)),
      );
      return times.filter((_time, index) => tasks[index]?.lineId === lineId);
    },
  }),
);
