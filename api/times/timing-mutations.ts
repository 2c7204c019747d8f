import { z } from 'zod';
import type { Change } from '../../platform/centres/change.ts';
import type { Timing } from '../../prisma/generated/client.ts';
import { found, validate } from '../graphql/checks.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { findTask } from '../lines/records.ts';
import { taskSeconds } from '../lines/seconds.ts';
import { findWorker } from '../workers/records.ts';
import { givesWay } from './method.ts';
import { following, latestTimings, loadTaskTimes } from './records.ts';
import { expectRoomOnLine } from './staffing.ts';
import { TimingType } from './timing-types.ts';
import { TaskTimeType } from './types.ts';

/** A client's clock may run a little ahead of the server's. */
const CLOCK_SLACK_MS = 5 * 60 * 1000;

const observation = z.object({
  seconds: taskSeconds.min(0.01),
  takenAt: z
    .date()
    .refine((instant) => instant.getTime() <= Date.now() + CLOCK_SLACK_MS, 'it is in the future')
    .nullish(),
});

centreMutation('timingRecord', {
  description:
    'Records a timing, and returns the task time after it. CANNOT_DO and an override stay as they ' +
    'are: see `TaskTimeSource`.',
  access: 'timing:write',
  input: (t) => ({
    taskId: t.id({ description: 'The task.', required: true }),
    workerId: t.id({ description: 'Who did it.', required: true }),
    seconds: t.float({ description: 'How long it took, rounded to a hundredth.', required: true }),
    takenAt: t.field({ description: 'When it was observed, if not just now.', type: 'DateTime' }),
  }),
  returns: { timing: TimingType, taskTime: TaskTimeType },
  async resolve(change, { taskId, workerId, ...input }) {
    const { db } = change;
    const { seconds, takenAt } = validate(observation, input);
    const { centreId, lineId, name } = await findTask(db, taskId);
    await findWorker(db, workerId);
    const pair = { centreId, taskId, workerId };
    const timing = await db.timing.create({
      data: { ...pair, seconds, takenAt: takenAt ?? new Date() },
    });

    const { where, stored, timings } = await readAround(change, timing);
    const columns = givesWay(stored, timings) && following(stored, timings);
    if (columns) {
      await db.taskTime.upsert({ where, create: { ...pair, ...columns }, update: columns });
    }
    if (!stored) await expectRoomOnLine(db, lineId);
    return { timing, taskTime: await conclude(change, timing, { lineId, name }) };
  },
});

centreMutation('timingRemove', {
  description:
    'Removes a mistaken timing. With the last one, the time that timings had replaced comes back; ' +
    '`taskTime` is null if that is "not measured".',
  access: 'timing:write',
  input: (t) => ({ timingId: t.id({ description: 'The timing.', required: true }) }),
  returns: { taskTime: TaskTimeType },
  async resolve(change, { timingId: id }) {
    const { db } = change;
    const timing = found(
      await db.timing.findUnique({ where: { id }, include: { task: true } }),
      'timingId',
    );
    await db.timing.delete({ where: { id } });

    const { where, stored, timings } = await readAround(change, timing);
    if (stored?.followsTimings) {
      const { earlierKind: kind, earlierSeconds: seconds } = stored;
      const data = following(stored, timings) ?? (kind && { kind, seconds, followsTimings: false });
      await (data ? db.taskTime.update({ where, data }) : db.taskTime.delete({ where }));
    }
    return { taskTime: await conclude(change, timing, timing.task) };
  },
});

/** The task time that a timing bears on, and the timings that it has now. */
async function readAround({ db }: Change, { centreId, taskId, workerId }: Timing) {
  const pair = { centreId, taskId, workerId };
  const where = { centreId_taskId_workerId: pair };
  const stored = await db.taskTime.findUnique({ where });
  return { where, stored, timings: (await latestTimings(db, [pair]))(pair) };
}

async function conclude(
  { db, audit, announce }: Change,
  { taskId, workerId, seconds }: Timing,
  task: { lineId: string; name: string },
) {
  audit({ lineId: task.lineId, workerIds: [workerId], details: { task: task.name, seconds } });
  announce('TIMES');
  const [taskTime] = await loadTaskTimes(db, { taskId, workerId });
  return taskTime;
}
