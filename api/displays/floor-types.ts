import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { pictureUrl } from '../pictures/routes.ts';
import { loadFloor, type Floor } from './floor.ts';

// A display reaches these types without a sign-in, so none of them may lead to a type of the staff's.

type Line = Floor['lines'][number];
type Period = Line['periods'][number];
type Station = Period['stations'][number];

const picture = { description: 'Where the picture is served.', nullable: true } as const;

const WorkerType = builder.objectRef<Station['workers'][number]>('FloorWorker').implement({
  description: 'A worker at a station, with what is new against the last plan that they were in.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the worker.' }),
    name: t.exposeString('name', { description: 'Their name.' }),
    pictureUrl: t.exposeString('pictureUrl', picture),
    hasMoved: t.exposeBoolean('hasMoved', { description: 'Whether the seat is new to them.' }),
    newTaskIds: t.exposeIDList('newTaskIds', { description: 'The tasks that are new to them.' }),
  }),
});

const TaskType = builder.objectRef<Station['tasks'][number]>('FloorTask').implement({
  description: 'A task at a station.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the task.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    pictureUrl: t.exposeString('pictureUrl', picture),
    instruction: t.exposeString('instruction', {
      description: 'A few words for whoever does it.',
      nullable: true,
    }),
  }),
});

const StationType = builder.objectRef<Station>('FloorStation').implement({
  description: 'Who sits at one place on a line, and what they do.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Its physical place.' }),
    workers: t.expose('workers', { description: 'Each does all its tasks.', type: [WorkerType] }),
    tasks: t.expose('tasks', { description: 'In the order of doing them.', type: [TaskType] }),
  }),
});

const PeriodType = builder.objectRef<Period>('FloorPeriod').implement({
  description: 'A stretch of the day with one published plan.',
  fields: (t) => ({
    from: t.expose('fromMinute', { description: 'When it starts.', type: 'TimeOfDay' }),
    until: t.expose('untilMinute', { description: 'When it ends.', type: 'TimeOfDay' }),
    stations: t.expose('stations', { description: 'In line order.', type: [StationType] }),
  }),
});

const LineType = builder.objectRef<Line>('FloorLine').implement({
  description: "A line's published day.",
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the line.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    periods: t.expose('periods', {
      description: 'In the order of time. There is a gap where nothing is published.',
      type: [PeriodType],
    }),
  }),
});

export const FloorType = builder.objectRef<Floor>('Floor').implement({
  description:
    "A day's published plans as the people on the lines see them: no task time, rule or ranking.",
  fields: (t) => ({
    date: t.expose('date', { description: 'The day.', type: 'Date' }),
    shiftStart: t.expose('shiftStart', { description: 'When work starts.', type: 'TimeOfDay' }),
    shiftEnd: t.expose('shiftEnd', { description: 'When work ends.', type: 'TimeOfDay' }),
    lines: t.expose('lines', { description: 'By name, without archived ones.', type: [LineType] }),
  }),
});

builder.objectField(CentreType, 'floor', (t) =>
  t.field({
    description: 'What is published for a day, as it is printed and shown on the wall.',
    type: FloorType,
    args: { date: t.arg({ description: 'The day.', type: 'Date', required: true }) },
    resolve(centre, { date }, context) {
      const urlOfPicture = (pictureId: string) => pictureUrl({ centreId: centre.id, pictureId });
      return context.read(centre.id, (db) =>
        loadFloor(db, centre, { date, lineId: null, urlOfPicture }),
      );
    },
  }),
);
