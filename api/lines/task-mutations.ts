import { z } from 'zod';
import { limits } from '../../formats/index.ts';
import type { Change } from '../../platform/centres/change.ts';
import { permissionToChange } from '../../platform/problems/rules.ts';
import type { Task } from '../../prisma/generated/client.ts';
import { expectVersion, found, nameText, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation, type InputFields } from '../graphql/mutation.ts';
import { expectPicture } from '../pictures/records.ts';
import { editPrecedences } from './precedences.ts';
import {
  expectFreeName,
  expectWithinLimit,
  findLine,
  findTask,
  listInOrder,
  reviseLine,
  tasksOfLine,
} from './records.ts';
import { taskSeconds } from './seconds.ts';
import { TaskType } from './task-types.ts';
import { LineType } from './types.ts';

const details = z.object({
  name: nameText,
  instruction: z
    .string()
    .trim()
    .max(limits.instructionLength)
    .transform((text) => text || null)
    .nullish(),
  pictureId: z.string().nullish(),
  standardSeconds: taskSeconds.nullish(),
  predecessorIds: z.array(z.string()).max(limits.tasks).optional(),
});

const detailFields = (t: InputFields) => ({
  instruction: t.string({ description: 'A few words for whoever does it.' }),
  pictureId: t.id({ description: 'An uploaded picture, or null for none.' }),
  standardSeconds: t.float({ description: 'A reference time, rounded to a hundredth.' }),
  predecessorIds: t.idList({ description: 'All the tasks that must be done directly before it.' }),
});

const taskFields = (t: InputFields) => ({
  taskId: t.id({ description: 'The task.', required: true }),
  version: t.int({ description: "The task's version that was read.", required: true }),
});

centreMutation('taskCreate', {
  description: "Adds a task at the end of a line's list.",
  access: 'line:write',
  input: (t) => ({
    lineId: t.id({ description: 'The line.', required: true }),
    name: t.string({ description: 'Unique on the line.', required: true }),
    ...detailFields(t),
  }),
  returns: { task: TaskType },
  async resolve(change, { lineId, ...input }) {
    const { predecessorIds, ...data } = validate(details, input);
    const { centreId } = await findLine(change.db, lineId);
    const others = await tasksOfLine(change.db, lineId);
    expectWithinLimit('tasks', others.length + 1);
    expectFreeName(data.name, others);
    await expectPicture(change.db, data.pictureId);

    const position = (others.at(-1)?.position ?? -1) + 1;
    const task = await change.db.task.create({ data: { ...data, centreId, lineId, position } });
    if (predecessorIds) await setPredecessors(change, task, predecessorIds);
    await reviseLine(change, lineId, { task: task.name });
    return { task: await findTask(change.db, task.id) };
  },
});

centreMutation('taskUpdate', {
  description: 'Changes a task. What is left out stays as it is.',
  access: 'line:write',
  input: (t) => ({
    ...taskFields(t),
    name: t.string({ description: 'Unique on the line.' }),
    ...detailFields(t),
  }),
  returns: { task: TaskType },
  async resolve(change, { taskId: id, version, ...input }) {
    const { predecessorIds, ...data } = validate(details.partial(), input);
    const stored = await findTask(change.db, id);
    expectVersion(stored, version);
    if (data.name) expectFreeName(data.name, await tasksOfLine(change.db, stored.lineId), stored);
    await expectPicture(change.db, data.pictureId);

    const task = await change.db.task.update({
      where: { id },
      data: { ...data, version: { increment: 1 } },
    });
    if (predecessorIds) await setPredecessors(change, task, predecessorIds);
    await reviseLine(change, task.lineId, { task: task.name, fields: Object.keys(input) });
    return { task: await findTask(change.db, id) };
  },
});

function setPredecessors(change: Change, task: Task, predecessorIds: readonly string[]) {
  return editPrecedences(change, task.lineId, 'predecessorIds', (current) => [
    ...current.filter(({ afterId }) => afterId !== task.id),
    ...predecessorIds.map((beforeId) => ({ beforeId, afterId: task.id })),
  ]);
}

centreMutation('taskMove', {
  description: "Moves a task within its line's list. Precedences stay as they are.",
  access: 'line:write',
  input: (t) => ({
    taskId: t.id({ description: 'The task.', required: true }),
    aheadOfId: t.id({ description: 'The task to put it ahead of, or null for the end.' }),
  }),
  returns: { line: LineType },
  async resolve(change, { taskId, aheadOfId }) {
    const { lineId, name } = await findTask(change.db, taskId);
    const ids = (await tasksOfLine(change.db, lineId))
      .map(({ id }) => id)
      .filter((id) => id !== taskId);
    const place = aheadOfId == null ? ids.length : ids.indexOf(aheadOfId);
    found(place >= 0 || null, 'aheadOfId');
    await listInOrder(change.db, ids.toSpliced(place, 0, taskId));
    return { line: await reviseLine(change, lineId, { task: name }) };
  },
});

centreMutation('taskRemove', {
  description:
    'Removes a task and the rules that name it. Its successors then wait for its predecessors, and ' +
    'past plans keep it. While a rule about a person names it, this needs a psychologist too.',
  access: 'line:write',
  input: taskFields,
  returns: { line: LineType },
  async resolve(change, { taskId: id, version }) {
    const task = await findTask(change.db, id);
    expectVersion(task, version);
    await removeRules(change, task);
    await editPrecedences(change, task.lineId, 'taskId', (current) => {
      const predecessors = current.filter(({ afterId }) => afterId === id);
      return current.flatMap(({ beforeId, afterId }) => {
        if (beforeId === id) return predecessors.map((earlier) => ({ ...earlier, afterId }));
        return afterId === id ? [] : [{ beforeId, afterId }];
      });
    });
    await change.db.task.update({ where: { id }, data: { removedAt: new Date() } });
    change.announce('TIMES');
    return { line: await reviseLine(change, task.lineId, { task: task.name }) };
  },
});

async function removeRules({ db, can, audit, announce }: Change, task: Task): Promise<void> {
  const where = { OR: [{ taskId: task.id }, { otherTaskId: task.id }] };
  const rules = await db.rule.findMany({ where, include: { worker: true } });
  const guarded = rules.filter((rule) => !can(permissionToChange(rule)));
  if (guarded.length > 0) {
    const workers = [...new Set(guarded.flatMap(({ worker }) => worker?.name ?? []))];
    throw new Refusal({
      code: 'TASK_IN_PERSON_RULE',
      field: ['taskId'],
      message: `A rule about ${workers.join(', ')} names "${task.name}". Ask a psychologist to remove the rule first.`,
      values: { task: task.name, workers },
    });
  }
  await db.rule.deleteMany({ where });
  audit({ workerIds: rules.flatMap(({ workerId }) => workerId ?? []) });
  announce('RULES');
}
