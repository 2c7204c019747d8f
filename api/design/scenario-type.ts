import type { Scenario, ScenarioTime } from '../../prisma/generated/client.ts';
import { workersOf } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { rowsBy } from '../graphql/loaders.ts';
import { LineType } from '../lines/types.ts';
import { workerById } from '../workers/types.ts';
import { changesOf, type AddedTask } from './scenario.ts';

const scenariosByLine = rowsBy(
  (scenario: Scenario) => scenario.lineId,
  (db, ids) => db.scenario.findMany({ where: { lineId: { in: ids } }, orderBy: { id: 'asc' } }),
);

const timesByScenario = rowsBy(
  (time: ScenarioTime) => time.scenarioId,
  (db, ids) => db.scenarioTime.findMany({ where: { scenarioId: { in: ids } } }),
);

export const AddedTaskType = builder.objectRef<AddedTask>('AddedTask').implement({
  description: 'A task that exists only in a scenario.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Stands for it in times and results.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    seconds: t.exposeFloat('seconds', {
      description: "Everybody's time, unless another is given.",
    }),
    afterIds: t.exposeIDList('afterIds', { description: 'The tasks that it comes after.' }),
    beforeIds: t.exposeIDList('beforeIds', { description: 'The tasks that it comes before.' }),
  }),
});

const ScenarioTimeType = builder.objectRef<ScenarioTime>('ScenarioTime').implement({
  description: "A time that takes the place of a worker's own.",
  fields: (t) => ({
    workerId: t.exposeID('workerId', { description: 'The worker.' }),
    taskId: t.exposeID('taskId', { description: 'The task.' }),
    seconds: t.exposeFloat('seconds', { description: 'Null for "cannot do".', nullable: true }),
  }),
});

export const ScenarioType = builder.objectRef<Scenario>('Scenario').implement({
  description: 'Changes to try on a line, which never touch the line itself.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the scenario.' }),
    version: t.exposeInt('version', { description: 'Rises with each edit.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    workerIds: t.idList({
      description: "Its crew, or null for the line's own.",
      nullable: true,
      resolve: (scenario) => changesOf(scenario).workerIds,
    }),
    times: t.field({
      description: 'Other times.',
      type: [ScenarioTimeType],
      resolve: ({ centreId, id }, _args, context) => timesByScenario(context, centreId, id),
    }),
    addedTasks: t.field({
      description: 'Further tasks.',
      type: [AddedTaskType],
      resolve: (scenario) => changesOf(scenario).addedTasks,
    }),
    removedTaskIds: t.idList({
      description: 'Tasks that it does without.',
      resolve: (scenario) => changesOf(scenario).removedTaskIds,
    }),
    addedRules: t.field({
      description: 'Further rules: a list as in a line file, with ids for names.',
      type: 'JSON',
      async resolve(scenario, _args, context) {
        const { rules } = changesOf(scenario);
        const named = await workerById.many(context, scenario.centreId, rules.flatMap(workersOf));
        // A rule about somebody who has been erased is left as a blank that names nobody.
        return rules.filter((rule) =>
          workersOf(rule).every((id) => named.some((worker) => worker.id === id)),
        );
      },
    }),
    droppedRuleIds: t.idList({
      description: 'Rules that it does without.',
      resolve: (scenario) => changesOf(scenario).droppedRuleIds,
    }),
    maxStations: t.int({
      description: "Null for the line's own.",
      nullable: true,
      resolve: (scenario) => changesOf(scenario).maxStations,
    }),
    workersPerStation: t.int({
      description: "Null for the line's own.",
      nullable: true,
      resolve: (scenario) => changesOf(scenario).workersPerStation,
    }),
    everyoneWorks: t.boolean({
      description: "Null for the line's own.",
      nullable: true,
      resolve: (scenario) => changesOf(scenario).everyoneWorks,
    }),
  }),
});

builder.objectField(LineType, 'scenarios', (t) =>
  t.field({
    description: 'Its scenarios, oldest first.',
    type: [ScenarioType],
    resolve: ({ centreId, id }, _args, context) => scenariosByLine(context, centreId, id),
  }),
);
