import { ruleOf } from '../../platform/problems/rules.ts';
import type { Place, Rule, RuleKind, RuleNote } from '../../prisma/generated/client.ts';
import { tasksOf, workersOf } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { rowById, rowsBy } from '../graphql/loaders.ts';
import { taskById, TaskType } from '../lines/task-types.ts';
import { lineById, LineType } from '../lines/types.ts';
import { workerById, WorkerType } from '../workers/types.ts';

export const ruleById = rowById((db, ids) => db.rule.findMany({ where: { id: { in: ids } } }));

const notesByRule = rowsBy(
  (note: RuleNote) => note.ruleId,
  (db, ids) => db.ruleNote.findMany({ where: { ruleId: { in: ids } } }),
);

export const RuleKindType = describedEnum<RuleKind>('RuleKind', 'What a rule asks of a plan.', {
  MUST_DO: 'The worker does the task.',
  MUST_NOT_DO: 'The worker does not do the task.',
  AT_STATION: 'The worker is on the line, at the station number or place.',
  TASK_AT_STATION: 'The task is at the station number or place.',
  MAX_TASKS: 'The worker has at most `count` tasks.',
  MAX_LOAD: "The worker's tasks take at most `seconds`.",
  NEXT_TO: 'Both workers are on the line, at neighbouring stations.',
  NOT_NEXT_TO: 'The two workers are not at neighbouring stations.',
  SAME_STATION: 'The two tasks share a station.',
  DIFFERENT_STATIONS: 'The two tasks do not share a station.',
});

export const PlaceType = describedEnum<Place>('Place', 'A position among the stations in use.', {
  FIRST: 'The first station.',
  LAST: 'The last station.',
  EITHER_END: 'The first or the last.',
  MIDDLE: 'Neither the first nor the last.',
});

export const RuleType = builder.objectRef<Rule>('Rule').implement({
  description: 'A constraint on plans. It lapses while a worker whom it names is not on the line.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the rule.' }),
    version: t.exposeInt('version', { description: 'Rises with each edit.' }),
    kind: t.expose('kind', { description: 'What it asks.', type: RuleKindType }),
    line: t.field({
      description: 'Null for all lines.',
      type: LineType,
      nullable: true,
      resolve: ({ centreId, lineId }, _args, context) => lineById(context, centreId, lineId),
    }),
    workers: t.field({
      description: 'The workers whom it names: none, one or two.',
      type: [WorkerType],
      resolve: (rule, _args, context) =>
        workerById.many(context, rule.centreId, workersOf(ruleOf(rule))),
    }),
    tasks: t.field({
      description: 'The tasks that it names: none, one or two.',
      type: [TaskType],
      resolve: (rule, _args, context) =>
        taskById.many(context, rule.centreId, tasksOf(ruleOf(rule))),
    }),
    stationNumber: t.exposeInt('stationNumber', {
      description: 'The physical station, where it names one.',
      nullable: true,
    }),
    place: t.expose('place', {
      description: 'The position, where it names one instead of a number.',
      type: PlaceType,
      nullable: true,
    }),
    count: t.exposeInt('count', { description: 'For MAX_TASKS.', nullable: true }),
    seconds: t.exposeFloat('seconds', { description: 'For MAX_LOAD.', nullable: true }),
    preferred: t.exposeBoolean('preferred', {
      description: 'A preferred rule is set aside when there is no plan otherwise.',
    }),
    startsOn: t.expose('startsOn', { description: 'Its first day.', type: 'Date', nullable: true }),
    endsOn: t.expose('endsOn', { description: 'Its last day.', type: 'Date', nullable: true }),
    reviewOn: t.expose('reviewOn', {
      description: 'When to think about it again. It stays in force.',
      type: 'Date',
      nullable: true,
    }),
    note: t.string({
      description: 'The private note. Only psychologists may ask for it.',
      access: 'note:read',
      nullable: true,
      resolve: async ({ centreId, id }, _args, context) =>
        (await notesByRule(context, centreId, id))[0]?.text,
    }),
  }),
});
