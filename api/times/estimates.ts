import { z } from 'zod';
import { limits } from '../../formats/index.ts';
import type { Db } from '../../platform/database.ts';
import type { Prisma } from '../../prisma/generated/client.ts';
import { found, validate } from '../graphql/checks.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { findLine, tasksOfLine } from '../lines/records.ts';
import { toHundredths } from '../lines/seconds.ts';
import { TaskType } from '../lines/task-types.ts';
import { findWorker } from '../workers/records.ts';
import { loadTaskTimes } from './records.ts';
import { expectRoomOnLine } from './staffing.ts';
import { TaskTimeType } from './types.ts';

const choices = z.object({
  percent: z.number().min(10).max(1000),
  cannotDoTaskIds: z.array(z.string()).max(limits.tasks),
});

centreMutation('taskTimesEstimate', {
  description:
    "Estimates a worker's missing times on a line, so that plans can include them. Each starts " +
    "from the median of the others' measured times, or else from the task's standard time. Times " +
    'that the worker has stay. It returns the new `taskTimes`, and the `tasksLeftOut` for want of ' +
    'anything to start from.',
  access: 'line:write',
  input: (t) => ({
    lineId: t.id({ description: 'The line.', required: true }),
    workerId: t.id({ description: 'The newcomer.', required: true }),
    likeWorkerId: t.id({ description: "Start from this colleague's times, where they have one." }),
    percent: t.float({
      description: 'The estimate as a percentage of that time: 125 is a quarter longer.',
      required: true,
      defaultValue: 100,
    }),
    cannotDoTaskIds: t.idList({
      description: 'Tasks to mark CANNOT_DO instead.',
      required: true,
      defaultValue: [],
    }),
  }),
  returns: { taskTimes: [TaskTimeType], tasksLeftOut: [TaskType] },
  async resolve(change, { lineId, workerId, likeWorkerId, ...input }) {
    const { db } = change;
    const { percent, cannotDoTaskIds } = validate(choices, input);
    const { centreId } = await findLine(db, lineId);
    await findWorker(db, workerId);
    if (likeWorkerId != null) await findWorker(db, likeWorkerId, ['likeWorkerId']);
    const tasks = await tasksOfLine(db, lineId);
    for (const taskId of cannotDoTaskIds) {
      found(
        tasks.find(({ id }) => id === taskId),
        'cannotDoTaskIds',
      );
    }

    const known = await secondsByTask(db, workerId);
    const model = likeWorkerId == null ? null : await secondsByTask(db, likeWorkerId);
    const typical = await typicalSeconds(
      db,
      tasks.map(({ id }) => id),
    );
    const data: Prisma.TaskTimeCreateManyInput[] = [];
    const tasksLeftOut = [];
    for (const task of tasks.filter(({ id }) => !known.has(id))) {
      const pair = { centreId, workerId, taskId: task.id };
      const basis = model?.get(task.id) ?? typical.get(task.id) ?? task.standardSeconds;
      if (cannotDoTaskIds.includes(task.id)) data.push({ ...pair, kind: 'CANNOT_DO' });
      else if (basis === null) tasksLeftOut.push(task);
      else data.push({ ...pair, kind: 'ESTIMATED', seconds: scaled(basis, percent) });
    }
    await db.taskTime.createMany({ data });
    await expectRoomOnLine(db, lineId);

    change.audit({ lineId, workerIds: [workerId], details: { count: data.length, percent } });
    change.announce('TIMES');
    const taskId = { in: data.map((time) => time.taskId) };
    return { taskTimes: await loadTaskTimes(db, { workerId, taskId }), tasksLeftOut };
  },
});

/** Up to the next tenth of a second, because more digits would make a guess look measured. */
function scaled(seconds: number, percent: number): number {
  return Math.min(Math.ceil(toHundredths((seconds * percent) / 10)) / 10, limits.seconds);
}

async function secondsByTask(db: Db, workerId: string) {
  const times = await db.taskTime.findMany({ where: { workerId } });
  return new Map(times.map(({ taskId, seconds }) => [taskId, seconds]));
}

/** The median of each task's measured times. Estimates are left out, so that guesses do not pile up. */
async function typicalSeconds(db: Db, taskIds: string[]) {
  const rows = await db.$queryRaw<{ taskId: string; seconds: number }[]>`
    SELECT "taskId", percentile_cont(0.5) WITHIN GROUP (ORDER BY seconds) AS seconds
    FROM "TaskTime"
    WHERE "taskId" = ANY(${taskIds}) AND kind = 'MEASURED'
    GROUP BY "taskId"`;
  return new Map(rows.map(({ taskId, seconds }) => [taskId, seconds]));
}
