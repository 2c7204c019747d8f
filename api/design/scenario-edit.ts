import { z } from 'zod';
import { limits } from '../../formats/index.ts';
import type { Change } from '../../platform/centres/change.ts';
import { toJson } from '../../platform/database.ts';
import { ruleOf } from '../../platform/problems/rules.ts';
import { builder } from '../graphql/builder.ts';
import { expectVersion, found, nameText, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { taskSeconds } from '../lines/seconds.ts';
import { RuleInputType, wellFormedTerms } from '../rules/input.ts';
import { ScenarioType } from './scenario-type.ts';
import type { ScenarioChanges } from './scenario.ts';
import { expectWorkers, scenarioProblem } from './subject.ts';

const SCENARIOS_PER_LINE = 50;
const ADDITIONS = 100;
const TIMES = 5000;

const TimeInput = builder.inputType('ScenarioTimeInput', {
  description: "A time that takes the place of a worker's own.",
  fields: (t) => ({
    workerId: t.id({ description: 'The worker.', required: true }),
    taskId: t.id({ description: 'A task of the line, or an added one.', required: true }),
    seconds: t.float({ description: 'Null for "cannot do".' }),
  }),
});

const AddedTaskInput = builder.inputType('AddedTaskInput', {
  description: 'A task that exists only in a scenario.',
  fields: (t) => ({
    id: t.id({ description: 'Any text of your choice that stands for it.', required: true }),
    name: t.string({ description: 'Its name.', required: true }),
    seconds: t.float({ description: "Everybody's time, unless another is given.", required: true }),
    afterIds: t.idList({ description: 'The tasks that it comes after.' }),
    beforeIds: t.idList({ description: 'The tasks that it comes before.' }),
  }),
});

const ScenarioInput = builder.inputType('ScenarioInput', {
  description: 'All that a scenario changes. What is left out is as on the line.',
  fields: (t) => ({
    name: t.string({ description: 'Its name.', required: true }),
    workerIds: t.idList({ description: 'Its crew.' }),
    times: t.field({ description: `Other times, at most ${TIMES}.`, type: [TimeInput] }),
    addedTasks: t.field({ description: `At most ${ADDITIONS}.`, type: [AddedTaskInput] }),
    removedTaskIds: t.idList({ description: 'Tasks to do without.' }),
    addedRules: t.field({ description: `At most ${ADDITIONS}.`, type: [RuleInputType] }),
    droppedRuleIds: t.idList({ description: 'Rules to do without.' }),
    maxStations: t.int({ description: 'The number of physical stations.' }),
    workersPerStation: t.int({ description: 'How many workers may share a station.' }),
    everyoneWorks: t.boolean({ description: 'Whether every worker must have a station.' }),
  }),
});

const orNull = <T extends z.ZodType>(type: T) => type.nullish().transform((value) => value ?? null);
const listOf = <T extends z.ZodType>(type: T, most: number) =>
  z
    .array(type)
    .max(most)
    .nullish()
    .transform((list) => list ?? []);
const taskIds = listOf(z.string(), limits.tasks);

const shape = z.object({
  name: nameText,
  workerIds: orNull(z.array(z.string()).max(limits.workers)),
  times: listOf(
    z.object({ workerId: z.string(), taskId: z.string(), seconds: orNull(taskSeconds) }),
    TIMES,
  ),
  addedTasks: listOf(
    z.object({
      id: z.string().min(1).max(40),
      name: nameText,
      seconds: taskSeconds,
      afterIds: taskIds,
      beforeIds: taskIds,
    }),
    ADDITIONS,
  ),
  removedTaskIds: taskIds,
  addedRules: listOf(z.custom<typeof RuleInputType.$inferInput>(), ADDITIONS),
  droppedRuleIds: listOf(z.string(), limits.rules),
  maxStations: orNull(z.int().min(1).max(limits.tasks)),
  workersPerStation: orNull(z.int().min(1).max(limits.workers)),
  everyoneWorks: orNull(z.boolean()),
});

/** Stores a scenario whose ids all name something, and whose tasks can be put in an order. */
async function store(
  change: Change,
  lineId: string,
  input: typeof ScenarioInput.$inferInput,
  id?: string,
) {
  const { db, centre } = change;
  const { name, times, addedRules, ...rest } = validate(shape, input);
  await expectWorkers(change, rest.workerIds ?? [], 'workerIds');
  await expectWorkers(
    change,
    times.map(({ workerId }) => workerId),
    'times',
  );
  const known = new Set((await db.task.findMany({ where: { lineId } })).map((task) => task.id));
  for (const task of rest.addedTasks) {
    if (known.has(task.id)) {
      const message = `Another task has the id of "${task.name}".`;
      throw new Refusal({ code: 'INVALID', field: ['addedTasks'], message });
    }
    known.add(task.id);
  }
  const named = {
    times: times.map(({ taskId }) => taskId),
    removedTaskIds: rest.removedTaskIds,
    addedTasks: rest.addedTasks.flatMap(({ afterIds, beforeIds }) => [...afterIds, ...beforeIds]),
  };
  for (const [field, ids] of Object.entries(named)) {
    found(ids.every((taskId) => known.has(taskId)) || null, field);
  }

  const rules = [];
  for (const rule of addedRules) {
    rules.push(ruleOf(await wellFormedTerms(change, { ...rule, lineId })));
  }
  const dropped = await db.rule.findMany({ where: { id: { in: rest.droppedRuleIds } } });
  const changes: ScenarioChanges = {
    ...rest,
    rules,
    droppedRuleIds: dropped.map((rule) => rule.id),
  };
  await scenarioProblem(change, lineId, changes, times);

  const data = { name, changes: toJson(changes) };
  const scenario = await (id === undefined
    ? db.scenario.create({ data: { ...data, centreId: centre.id, lineId } })
    : db.scenario.update({ where: { id }, data: { ...data, version: { increment: 1 } } }));
  const own = { centreId: centre.id, scenarioId: scenario.id };
  await db.scenarioTime.deleteMany({ where: own });
  // Of two times for one pair, the later holds.
  await db.scenarioTime.createMany({
    data: times.toReversed().map((time) => ({ ...time, ...own })),
    skipDuplicates: true,
  });
  change.audit({ lineId, details: { name } });
  change.announce('DESIGN');
  return { scenario };
}

centreMutation('scenarioCreate', {
  description: 'Saves changes to try on a line.',
  access: 'design:write',
  input: (t) => ({
    lineId: t.id({ description: 'The line.', required: true }),
    scenario: t.field({ description: 'What to try.', type: ScenarioInput, required: true }),
  }),
  returns: { scenario: ScenarioType },
  async resolve(change, { lineId, scenario }) {
    if ((await change.db.scenario.count({ where: { lineId } })) >= SCENARIOS_PER_LINE) {
      const message = `A line has at most ${SCENARIOS_PER_LINE} scenarios. Delete one first.`;
      throw new Refusal({
        code: 'TOO_MANY_SCENARIOS',
        message,
        values: { maximum: SCENARIOS_PER_LINE },
      });
    }
    return store(change, lineId, scenario);
  },
});

centreMutation('scenarioUpdate', {
  description: 'Replaces all that a scenario says. Earlier studies of it stay as they are.',
  access: 'design:write',
  input: (t) => ({
    scenarioId: t.id({ description: 'The scenario.', required: true }),
    version: t.int({ description: 'The version that was read.', required: true }),
    scenario: t.field({ description: 'What to try.', type: ScenarioInput, required: true }),
  }),
  returns: { scenario: ScenarioType },
  async resolve(change, { scenarioId: id, version, scenario }) {
    const stored = found(await change.db.scenario.findUnique({ where: { id } }), 'scenarioId');
    expectVersion(stored, version);
    return store(change, stored.lineId, scenario, id);
  },
});

centreMutation('scenarioDelete', {
  description: 'Deletes a scenario. Its studies are kept.',
  access: 'design:write',
  input: (t) => ({ scenarioId: t.id({ description: 'The scenario.', required: true }) }),
  returns: {},
  async resolve(change, { scenarioId: id }) {
    const { lineId, name } = found(
      await change.db.scenario.findUnique({ where: { id } }),
      'scenarioId',
    );
    await change.db.scenario.delete({ where: { id } });
    change.audit({ lineId, details: { name } });
    change.announce('DESIGN');
    return {};
  },
});
