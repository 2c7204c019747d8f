import type { Absence } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import { rowById } from '../graphql/loaders.ts';
import { workerById, WorkerType } from '../workers/types.ts';

export const absenceById = rowById((db, ids) =>
  db.absence.findMany({ where: { id: { in: ids } } }),
);

export const AbsenceType = builder.objectRef<Absence>('Absence').implement({
  description: 'Whole days or part of a day that a worker is away, once or recurring.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the absence.' }),
    version: t.exposeInt('version', { description: 'Rises with each edit.' }),
    workerId: t.exposeID('workerId', { description: 'Who is away.' }),
    worker: t.field({
      description: 'The worker of `workerId`, or null if they have just been erased.',
      type: WorkerType,
      nullable: true,
      resolve: ({ centreId, workerId }, _args, context) => workerById(context, centreId, workerId),
    }),
    startsOn: t.expose('startsOn', { description: 'Its first day.', type: 'Date' }),
    endsOn: t.expose('endsOn', {
      description: 'Its last day, or null while no end is known.',
      type: 'Date',
      nullable: true,
    }),
    from: t.expose('fromMinute', {
      description: 'When the worker leaves on each of its days. Null from the start of the day.',
      type: 'TimeOfDay',
      nullable: true,
    }),
    until: t.expose('untilMinute', {
      description: 'When the worker is back on each of its days. Null until the end of the day.',
      type: 'TimeOfDay',
      nullable: true,
    }),
    weekdays: t.exposeIntList('weekdays', {
      description: 'The weekdays on which it recurs; Monday is 1. Empty for every day.',
    }),
    everyWeeks: t.exposeInt('everyWeeks', {
      description: 'It recurs in the week of `startsOn`, and then after this many weeks each time.',
    }),
    skippedDates: t.expose('skippedDates', {
      description: 'The occurrences that were dropped or moved.',
      type: ['Date'],
    }),
  }),
});
