import type { Precedence, Task } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import { found } from '../graphql/checks.ts';
import { rowById, rowsBy } from '../graphql/loaders.ts';
import { pictureUrl } from '../pictures/routes.ts';
import { lineById, LineType } from './types.ts';

export const taskById = rowById((db, ids) => db.task.findMany({ where: { id: { in: ids } } }));

const tasksByLine = rowsBy(
  (task: Task) => task.lineId,
  (db, ids) =>
    db.task.findMany({
      where: { lineId: { in: ids } },
      orderBy: [{ position: 'asc' }, { id: 'asc' }],
    }),
);

const precedencesByTask = rowsBy(
  (precedence: Precedence) => precedence.afterId,
  (db, ids) =>
    db.precedence.findMany({
      where: { afterId: { in: ids } },
      orderBy: { before: { position: 'asc' } },
    }),
);

export const TaskType = builder.objectRef<Task>('Task').implement({
  description: 'One step in making a unit.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the task.' }),
    version: t.exposeInt('version', { description: 'Rises with each edit.' }),
    lineId: t.exposeID('lineId', { description: 'The line that it belongs to.' }),
    line: t.field({
      description: 'The line that it belongs to.',
      type: LineType,
      resolve: async ({ centreId, lineId }, _args, context) =>
        found(await lineById(context, centreId, lineId), 'lineId'),
    }),
    name: t.exposeString('name', { description: 'Unique on its line.' }),
    instruction: t.exposeString('instruction', {
      description: 'A few words for whoever does it.',
      nullable: true,
    }),
    pictureUrl: t.string({
      description: 'Where its picture is served.',
      nullable: true,
      resolve: pictureUrl,
    }),
    standardSeconds: t.exposeFloat('standardSeconds', {
      description: "A reference time. Plans use each worker's own time instead.",
      nullable: true,
    }),
    predecessorIds: t.idList({
      description: 'The tasks that must be done directly before it.',
      resolve: async ({ centreId, id }, _args, context) =>
        (await precedencesByTask(context, centreId, id)).map(({ beforeId }) => beforeId),
    }),
    removedAt: t.expose('removedAt', {
      description: 'A removed task remains only in past plans.',
      type: 'DateTime',
      nullable: true,
    }),
  }),
});

builder.objectField(LineType, 'tasks', (t) =>
  t.field({
    description: 'Its tasks, in their listed order.',
    type: [TaskType],
    args: {
      includeRemoved: t.arg.boolean({ description: 'Also removed ones.', defaultValue: false }),
    },
    resolve: async ({ centreId, id }, { includeRemoved }, context) =>
      (await tasksByLine(context, centreId, id)).filter(
        ({ removedAt }) => includeRemoved === true || removedAt === null,
      ),
  }),
);
