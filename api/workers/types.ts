import { localTime } from '../../platform/calendar/dates.ts';
import type { Worker } from '../../prisma/generated/client.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { rowById, rowsBy } from '../graphql/loaders.ts';
import { lineById, LineType } from '../lines/types.ts';
import { pictureUrl } from '../pictures/routes.ts';
import { notLeftBy } from './records.ts';

export const workerById = rowById((db, ids) => db.worker.findMany({ where: { id: { in: ids } } }));

/** The database would put W10 before W2. */
const collator = new Intl.Collator('en', { numeric: true });
const byName = (workers: Worker[]) => workers.sort((a, b) => collator.compare(a.name, b.name));

const workersByHomeLine = rowsBy(
  (worker: Worker) => worker.homeLineId,
  (db, ids) => db.worker.findMany({ where: { homeLineId: { in: ids } } }).then(byName),
);

export const WorkerType = builder.objectRef<Worker>('Worker').implement({
  description: 'A person who works on the lines. They need no account.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the worker.' }),
    version: t.exposeInt('version', { description: 'Rises with each edit.' }),
    name: t.exposeString('name', { description: 'Unique in the centre.' }),
    pictureUrl: t.string({
      description: 'Where their picture is served.',
      nullable: true,
      resolve: pictureUrl,
    }),
    homeLine: t.field({
      description: 'The line that they work on unless they are lent.',
      type: LineType,
      nullable: true,
      resolve: ({ centreId, homeLineId }, _args, context) =>
        lineById(context, centreId, homeLineId),
    }),
    joinedOn: t.expose('joinedOn', {
      description: 'Their first day.',
      type: 'Date',
      nullable: true,
    }),
    leftOn: t.expose('leftOn', { description: 'Their last day.', type: 'Date', nullable: true }),
  }),
});

builder.objectField(LineType, 'workers', (t) =>
  t.field({
    description: 'Those whose home line it is, by name. See `leftOn` for who has left.',
    type: [WorkerType],
    resolve: ({ centreId, id }, _args, context) => workersByHomeLine(context, centreId, id),
  }),
);

builder.objectFields(CentreType, (t) => ({
  workers: t.field({
    description: 'Its workers, by name.',
    type: [WorkerType],
    args: {
      includeLeft: t.arg.boolean({ description: 'Also those who have left.', defaultValue: false }),
    },
    resolve(centre, { includeLeft }, context) {
      const notLeft = notLeftBy(localTime(centre).date);
      return context.read(centre.id, (db) =>
        db.worker.findMany({ where: includeLeft ? {} : notLeft }).then(byName),
      );
    },
  }),
  worker: t.field({
    description: 'One of its workers.',
    type: WorkerType,
    nullable: true,
    args: { id: t.arg.id({ description: "The worker's id.", required: true }) },
    resolve: (centre, { id }, context) => workerById(context, centre.id, id),
  }),
}));
