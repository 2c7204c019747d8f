import type { Line } from '../../prisma/generated/client.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { rowById } from '../graphql/loaders.ts';

export const lineById = rowById((db, ids) => db.line.findMany({ where: { id: { in: ids } } }));

export const LineType = builder.objectRef<Line>('Line').implement({
  description: "One product's tasks and precedences, and the stations that they are done at.",
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the line.' }),
    version: t.exposeInt('version', {
      description: 'Rises with each edit of its settings, tasks or precedences.',
    }),
    name: t.exposeString('name', { description: 'Unique in the centre.' }),
    maxStations: t.exposeInt('maxStations', {
      description: 'The number of physical stations, or null for no limit.',
      nullable: true,
    }),
    workersPerStation: t.exposeInt('workersPerStation', {
      description: 'How many workers may share a station, on alternate units.',
    }),
    everyoneWorks: t.exposeBoolean('everyoneWorks', {
      description: 'Whether every worker who is present must have a station.',
    }),
    dailyTarget: t.exposeInt('dailyTarget', { description: 'Units per day.', nullable: true }),
    archivedAt: t.expose('archivedAt', {
      description: 'An archived line is not planned.',
      type: 'DateTime',
      nullable: true,
    }),
  }),
});

builder.objectFields(CentreType, (t) => ({
  lines: t.field({
    description: 'Its lines, by name.',
    type: [LineType],
    args: {
      includeArchived: t.arg.boolean({ description: 'Also archived ones.', defaultValue: false }),
    },
    resolve: (centre, { includeArchived }, context) =>
      context.read(centre.id, (db) =>
        db.line.findMany({
          where: includeArchived ? {} : { archivedAt: null },
          orderBy: { name: 'asc' },
        }),
      ),
  }),
  line: t.field({
    description: 'One of its lines.',
    type: LineType,
    nullable: true,
    args: { id: t.arg.id({ description: "The line's id.", required: true }) },
    resolve: (centre, { id }, context) => lineById(context, centre.id, id),
  }),
}));
