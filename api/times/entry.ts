import { z } from 'zod';
import type { Change } from '../../platform/centres/change.ts';
import { TaskTimeKind, type TaskTime } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import { found, validate } from '../graphql/checks.ts';
import { Refusal, type UserError } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { findLine, tasksOfLine } from '../lines/records.ts';
import { taskSeconds } from '../lines/seconds.ts';
import { LineType } from '../lines/types.ts';
import type { Timings } from './method.ts';
import { following, idsOf, keyOf, latestTimings } from './records.ts';
import { expectRoomOnLine } from './staffing.ts';
import { TaskTimeKindType } from './types.ts';

const MAX_ENTRIES = 10_000;
const MAX_ERRORS = 50;

const ValueInput = builder.inputType('TaskTimeValueInput', {
  description: 'What a task time says.',
  fields: (t) => ({
    kind: t.field({ description: 'What is known.', type: TaskTimeKindType, required: true }),
    seconds: t.float({ description: 'Rounded to a hundredth. Null for CANNOT_DO only.' }),
  }),
});

const EntryInput = builder.inputType('TaskTimeEntryInput', {
  description: "A change of one worker's time for one task.",
  fields: (t) => ({
    taskId: t.id({ description: 'A task of the line.', required: true }),
    workerId: t.id({ description: 'Any worker of the centre.', required: true }),
    from: t.field({ description: 'The time that was read. Null: not measured.', type: ValueInput }),
    to: t.field({ description: 'The new time. Null: not measured.', type: ValueInput }),
    followTimings: t.boolean({ description: 'Instead of `to`: let the timings decide again.' }),
  }),
});

const value = z
  .object({ kind: z.enum(TaskTimeKind), seconds: taskSeconds.nullable().default(null) })
  .refine(({ kind, seconds }) => (kind === 'CANNOT_DO') === (seconds === null), {
    path: ['seconds'],
    error: 'CANNOT_DO has no seconds, and the other kinds need them',
  })
  .nullable()
  .default(null);

const entry = z
  .object({
    taskId: z.string(),
    workerId: z.string(),
    from: value,
    to: value,
    followTimings: z.boolean().nullish(),
  })
  .refine(({ to, followTimings }) => !(to && followTimings), 'give `to` or `followTimings`');

const entries = z
  .array(entry)
  .refine((all) => new Set(all.map(keyOf)).size === all.length, 'it names a time twice');

type Value = z.infer<typeof value>;
type Entry = z.infer<typeof entry>;

centreMutation('taskTimesSet', {
  description:
    `Enters up to ${MAX_ENTRIES} task times of one line. Each says what it replaces: if one holds ` +
    'something else by now, all are refused as CHANGED_MEANWHILE, with that value as `now`. A measured time that is entered ' +
    'where there are timings overrides them.',
  access: 'line:write',
  input: (t) => ({
    lineId: t.id({ description: 'The line.', required: true }),
    times: t.field({ description: 'The changes.', type: [EntryInput], required: true }),
  }),
  returns: { line: LineType },
  async resolve(change, { lineId, ...input }) {
    const { db, centre } = change;
    const { times } = validate(
      z.object({ times: z.array(z.any()).max(MAX_ENTRIES).pipe(entries) }),
      input,
    );
    const line = await findLine(db, lineId);
    const storedAt = await readUnchanged(change, lineId, times);
    const timingsOf = await latestTimings(db, times);
    const data = times.flatMap((time, index) => {
      const { taskId, workerId } = time;
      const columns = columnsOf(time, storedAt(time), timingsOf(time), index);
      return columns ? [{ centreId: centre.id, taskId, workerId, ...columns }] : [];
    });

    await db.$executeRaw`
      DELETE FROM "TaskTime" WHERE ("taskId", "workerId") IN (
        SELECT * FROM unnest(
          ${times.map(({ taskId }) => taskId)}::text[],
          ${times.map(({ workerId }) => workerId)}::text[]
        )
      )`;
    await db.taskTime.createMany({ data });
    if (times.some(({ from }) => from === null)) await expectRoomOnLine(db, lineId);
    change.audit({ lineId, workerIds: idsOf(times, 'workerId'), details: { count: times.length } });
    change.announce('TIMES');
    return { line };
  },
});

const isSame = (a: Value, b: Value) => a?.kind === b?.kind && a?.seconds === b?.seconds;

/** Looks up the stored times, and refuses entries that would overwrite a colleague's. */
async function readUnchanged({ db }: Change, lineId: string, times: readonly Entry[]) {
  const workerIds = { in: idsOf(times, 'workerId') };
  const namesOf = (rows: { id: string; name: string }[]) =>
    new Map(rows.map(({ id, name }) => [id, name]));
  const tasks = namesOf(await tasksOfLine(db, lineId));
  const workers = namesOf(await db.worker.findMany({ where: { id: workerIds } }));
  const rows = await db.taskTime.findMany({
    where: { taskId: { in: idsOf(times, 'taskId') }, workerId: workerIds },
  });
  const stored = new Map(rows.map((row) => [keyOf(row), row]));
  const storedAt = (time: Entry) => stored.get(keyOf(time)) ?? null;

  const conflicts = times.flatMap((time, index): UserError[] => {
    const field = ['times', String(index)];
    const task = found(tasks.get(time.taskId), ...field, 'taskId');
    const worker = found(workers.get(time.workerId), ...field, 'workerId');
    const now = storedAt(time);
    if (isSame(now, time.from) || (!time.followTimings && isSame(now, time.to))) return [];
    const message = `The time of ${worker} for "${task}" has changed meanwhile. Read it again, then repeat your change.`;
    const { taskId, workerId } = time;
    const values = {
      taskId,
      workerId,
      task,
      worker,
      now: now && { kind: now.kind, seconds: now.seconds },
    };
    return [{ code: 'CHANGED_MEANWHILE', field: [...field, 'from'], message, values }];
  });
  if (conflicts.length > 0) throw new Refusal(...conflicts.slice(0, MAX_ERRORS));
  return storedAt;
}

function columnsOf(time: Entry, stored: TaskTime | null, timings: Timings, index: number) {
  const { to, followTimings } = time;
  if (!followTimings) {
    return to && { ...to, isOverride: to.kind === 'MEASURED' && timings.length > 0 };
  }
  const columns = following(stored, timings);
  if (columns) return columns;
  throw new Refusal({
    code: 'NO_TIMINGS',
    field: ['times', String(index), 'followTimings'],
    message: 'This worker has no timings of this task to follow.',
  });
}
