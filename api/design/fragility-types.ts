import type {
  AbsenceEffect,
  Expectation,
  FragilityAnswer,
  Suggestion,
} from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { StatusType } from './result-types.ts';

const AbsenceEffectType = builder.objectRef<AbsenceEffect>('AbsenceEffect').implement({
  description: 'What becomes of a line without some workers.',
  fields: (t) => ({
    workerIds: t.exposeIDList('away', { description: 'Who is away.' }),
    status: t.expose('status', { description: 'INFEASIBLE if the line stops.', type: StatusType }),
    cycleTime: t.exposeFloat('cycleTime', {
      description: 'Of the best plan left.',
      nullable: true,
    }),
    uncoveredTaskIds: t.exposeIDList('uncoveredTasks', { description: 'What nobody else can do.' }),
  }),
});

const ExpectationType = builder.objectRef<Expectation>('Expectation').implement({
  description: 'What a line gives over many days, with each worker away by chance.',
  fields: (t) => ({
    unitsPerHour: t.exposeFloat('unitsPerHour', {
      description: 'The mean. A stop counts as zero.',
    }),
    standardError: t.exposeFloat('standardError', {
      description: 'The sampling error of that mean. Zero if every crew was looked at.',
    }),
    stopChance: t.exposeFloat('stopChance', {
      description: 'Of a day without a plan, from 0 to 1.',
    }),
  }),
});

const SuggestionType = builder.objectRef<Suggestion>('TrainingSuggestion').implement({
  description: "A task worth learning, for the line's coverage. It ranks nobody.",
  fields: (t) => ({
    workerId: t.exposeID('worker', { description: 'Who could learn it.' }),
    taskId: t.exposeID('task', { description: 'The task.' }),
    seconds: t.exposeFloat('seconds', {
      description: 'The time that is assumed once it is learnt.',
    }),
    gain: t.exposeFloat('gain', { description: 'The rise in expected units per hour.' }),
    expected: t.expose('expected', {
      description: 'With this and the earlier suggestions learnt.',
      type: ExpectationType,
    }),
    removedStops: t.field({
      description: 'The absences that would no longer stop the line: lists of one or two ids.',
      type: t.listRef(t.listRef('ID')),
      resolve: ({ removedStops }) => removedStops,
    }),
  }),
});

export const FragilityResultType = builder.objectRef<FragilityAnswer>('FragilityResult').implement({
  description: 'What absences do to a line, and what training would help.',
  fields: (t) => ({
    isComplete: t.exposeBoolean('complete', { description: 'False if it was cut short.' }),
    isProved: t.exposeBoolean('proved', { description: 'If not, outputs may be understated.' }),
    cycleTime: t.exposeFloat('cycleTime', {
      description: 'With everybody present.',
      nullable: true,
    }),
    absences: t.expose('absences', {
      description: 'Of each worker alone.',
      type: [AbsenceEffectType],
    }),
    stoppingPairs: t.expose('stoppingPairs', {
      description: 'Pairs whose joint absence stops the line, though neither does alone.',
      type: [AbsenceEffectType],
    }),
    expected: t.expose('expected', {
      description: 'At the given absence rate. Null if it was cut short.',
      type: ExpectationType,
      nullable: true,
    }),
    training: t.expose('training', {
      description: 'The most useful first.',
      type: [SuggestionType],
    }),
  }),
});
