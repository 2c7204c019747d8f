import { expect, test } from 'vitest';
import { lampLine, startTestApi } from '../testing/index.ts';
import { codesOf, inWords, seedMorning } from './testing/morning.ts';

const api = await startTestApi({ jobRunner: true });
const lampMorning = (line = {}) => seedMorning(api, { lines: [{ ...lampLine, ...line }] });

function draftOf({ id }, ...stations) {
  return {
    lineId: id('Lamp'),
    at: '08:00',
    stations: stations.map(([worker, ...tasks], index) => ({
      number: index + 1,
      workerIds: [id(worker)],
      taskIds: tasks.map(id),
    })),
  };
}

test('a task ahead of its predecessor shows in the draft, which cannot be published', async () => {
  const morning = await lampMorning();
  const { act, publish, id, centreId } = morning;
  const draft = draftOf(morning, ['Ben', 'Base', 'Pack'], ['Ana', 'Solder'], ['Cai', 'Shade']);
  const { lines } = await act('planDraftSave', draft);

  expect(lines[0].periods[0].shown).toMatchObject({
    isPublishable: false,
    violations: [{ code: 'PRECEDENCE_BROKEN', task: id('Pack'), predecessor: id('Shade') }],
  });
  expect(lines[0].expectedOutput).toBe(0);
  expect(await publish(lines)).toEqual(['PLAN_INVALID']);
  expect(await api.db.precedence.count({ where: { centreId } })).toBe(3);
});

test('a manual move is no way around a required rule', async () => {
  const morning = await lampMorning({ rules: [{ kind: 'MAX_TASKS', worker: 'Ben', count: 1 }] });
  const draft = draftOf(morning, ['Cai', 'Base'], ['Ana', 'Solder'], ['Ben', 'Shade', 'Pack']);
  const { lines } = await morning.act('planDraftSave', draft);
  expect(await morning.publish(lines)).toEqual(['PLAN_INVALID']);
});

test("a colleague's draft is not overwritten unseen", async () => {
  const morning = await lampMorning();
  const draft = {
    date: morning.date,
    ...draftOf(morning, ['Ana', 'Base', 'Solder', 'Shade', 'Pack']),
  };
  const { plan } = await morning.as('ENGINEER').mutate('planDraftSave', draft, 'plan { id }');
  const save = async (more) =>
    codesOf(await morning.supervisor.attempt('planDraftSave', { ...draft, ...more }));

  expect(await save()).toEqual(['CHANGED_MEANWHILE']);
  expect(await save({ replacedDraftId: plan.id })).toEqual([]);
});

test('a draft outlives a mistaken tap', async () => {
  const morning = await lampMorning();
  await morning.act(
    'planDraftSave',
    draftOf(morning, ['Cai', 'Base'], ['Ana', 'Solder'], ['Ben', 'Shade', 'Pack']),
  );
  await morning.away('Ben');
  const [period] = (await morning.away('Ben', { away: false })).lines[0].periods;
  const draft = period.plans.find(({ plan }) => plan.status === 'DRAFT');
  expect(inWords(draft)).toBe('Cai: Base | Ana: Solder | Ben: Shade, Pack');
  expect(draft.isPublishable).toBe(true);
});

test.for([
  [
    { kind: 'TIMES', workers: [{ name: 'Ana' }], tasks: [{ name: 'Solder' }] },
    ({ id }) =>
      api.db.taskTime.updateMany({
        where: { workerId: id('Ana'), taskId: id('Solder') },
        data: { seconds: 21 },
      }),
  ],
  [
    { kind: 'TASKS', tasks: [{ name: 'Test' }] },
    ({ centreId, id }) =>
      api.db.task.create({ data: { centreId, lineId: id('Lamp'), name: 'Test', position: 9 } }),
  ],
  [
    { kind: 'PRECEDENCES', tasks: [{ name: 'Pack' }] },
    ({ id }) => api.db.precedence.deleteMany({ where: { afterId: id('Pack') } }),
  ],
  [
    { kind: 'RULES' },
    ({ centreId, id }) =>
      api.db.rule.create({ data: { centreId, kind: 'MAX_TASKS', workerId: id('Cai'), count: 3 } }),
  ],
  [
    { kind: 'WORKERS_GONE', workers: [{ name: 'Cai' }] },
    ({ centreId, id, date }) =>
      api.db.absence.create({ data: { centreId, workerId: id('Cai'), startsOn: date } }),
  ],
  [
    { kind: 'LINE_SETTINGS' },
    ({ id }) => api.db.line.update({ where: { id: id('Lamp') }, data: { maxStations: 5 } }),
  ],
])('a plan is out of date, and says so, after a change (%#)', async ([reason, alter]) => {
  const morning = await lampMorning();
  await morning.act('dayPrepare');
  await alter(morning);
  const { lines } = await morning.settled();
  expect(lines[0].periods[0].shown.outOfDate).toMatchObject([reason]);
  expect(await morning.publish(lines)).toEqual(['PLAN_OUT_OF_DATE']);
});

test('renaming and reordering tasks leaves a plan up to date', async () => {
  const { act, id, settled } = await lampMorning();
  await act('dayPrepare');
  await api.db.task.update({ where: { id: id('Base') }, data: { name: 'Foot', position: 99 } });
  expect((await settled()).lines[0].periods[0].shown.outOfDate).toEqual([]);
});

test('a rule that lapses for want of a colleague must be acknowledged', async () => {
  const { away, publish } = await lampMorning({
    rules: [{ kind: 'NEXT_TO', workers: ['Ana', 'Ben'] }],
  });
  const { lines } = await away('Ben');
  const ruleIds = lines[0].periods[0].rulesToAcknowledge.map(({ id }) => id);

  expect(ruleIds).toHaveLength(1);
  expect(await publish(lines)).toEqual(['NOT_ACKNOWLEDGED']);
  expect(await publish(lines, ruleIds)).toEqual([]);
});

test('a preferred rule gives way when there is no plan otherwise, and the plan says so', async () => {
  const rules = [
    { kind: 'MUST_NOT_DO', worker: 'Ana', task: 'Solder', preferred: true },
    { kind: 'MUST_DO', worker: 'Cai', task: 'Base', preferred: true },
  ];
  const { act, publish } = await lampMorning({ rules });
  const { lines } = await act('dayPrepare');
  expect(lines[0].periods[0].shown.plan.setAsideRules).toHaveLength(1);
  expect(inWords(lines[0].periods[0].shown)).toContain('Cai: Base');
  expect(await publish(lines)).toEqual([]);
});

test('a proposal that a newer search has replaced cannot be published', async () => {
  const { act, away, publish } = await lampMorning();
  const { lines } = await act('dayPrepare');
  await away('Ben');
  expect(await publish(lines)).toEqual(['PLAN_REPLACED']);
});
