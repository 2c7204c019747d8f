import pg from 'pg';
import { expect, test, vi } from 'vitest';
import { addDays } from '../../platform/calendar/dates.ts';
import { lampLine, startTestApi } from '../testing/index.ts';
import { publishDay } from './testing/publish-day.ts';

const api = await startTestApi({ jobRunner: true });
const plans =
  'publishedPlans { nodes { cycleTime stations { time workers { name } tasks { name } } } }';

/** A centre whose lamp line ran yesterday. Only days to come can be planned, so the plan is moved. */
async function centreWithPast() {
  const centre = await api.seedCentre({ lines: [lampLine] });
  const yesterday = addDays(centre.today, -1);
  await publishDay(centre.as('SUPERVISOR'), addDays(centre.today, 1));
  await api.db.plan.updateMany({ where: { centreId: centre.centreId }, data: { date: yesterday } });
  return { ...centre, yesterday, workerId: centre.id('Ana') };
}

test("a worker's assignments and past plans stay whole when they leave", async () => {
  const { as, workerId, yesterday } = await centreWithPast();
  const supervisor = as('SUPERVISOR');
  const before = await supervisor.centre(plans);
  await supervisor.mutate('workerUpdate', { workerId, version: 1, leftOn: yesterday });
  expect(await supervisor.centre(plans)).toEqual(before);
  const { worker } = await supervisor.centre(
    `worker(id: "${workerId}") { assignments { date from line { name } station { number tasks { name } } } }`,
  );
  expect(worker.assignments).toEqual([
    {
      date: yesterday,
      from: '08:00',
      line: { name: 'Lamp' },
      station: { number: 2, tasks: [{ name: 'Solder' }] },
    },
  ]);
});

test('a past plan and its day still open after an erasure, with a station that names nobody', async () => {
  const { as, workerId, yesterday } = await centreWithPast();
  await as('ADMINISTRATOR').mutate('workerErase', { workerId });
  const { publishedPlans, day } = await as('SUPERVISOR').centre(
    `${plans} day(date: "${yesterday}") { lines { periods { shown { violations outOfDate { kind } plan { cycleTime } } } } }`,
  );
  expect(publishedPlans.nodes).toMatchObject([
    {
      cycleTime: 20,
      stations: [
        { workers: [{ name: 'Ben' }] },
        { workers: [], tasks: [{ name: 'Solder' }], time: 20 },
        { workers: [{ name: 'Cai' }] },
      ],
    },
  ]);
  expect(day.lines[0].periods).toMatchObject([{ shown: { plan: { cycleTime: 20 } } }]);
});

test("an export holds one worker's records by name, and is audited", async () => {
  const { as, id, centreId, workerId, yesterday } = await centreWithPast();
  const own = { centreId, workerId };
  await api.db.timing.create({ data: { ...own, taskId: id('Base'), seconds: 11 } });
  await api.db.absence.create({ data: { ...own, startsOn: '2090-01-02', fromMinute: 600 } });
  await as('PSYCHOLOGIST').mutate('ruleCreate', {
    rule: { kind: 'NEXT_TO', workerIds: [id('Ben'), workerId] },
  });
  const download = (who) =>
    as('ADMINISTRATOR').fetch(`/files/centres/${centreId}/workers/${who}/export`);

  const dossier = await (await download(workerId)).json();
  expect(dossier).toMatchObject({
    name: 'Ana',
    homeLine: 'Lamp',
    timings: [{ line: 'Lamp', task: 'Base', seconds: 11 }],
    absences: [{ startsOn: '2090-01-02', from: '10:00', until: null }],
    rules: [{ kind: 'NEXT_TO', workers: ['Ben', 'Ana'] }],
    assignments: [{ date: yesterday, station: 2, tasks: ['Solder'], seconds: 20 }],
    auditEntries: [{ action: 'ruleCreate', by: 'Test psychologist' }],
  });
  expect(dossier.taskTimes).toHaveLength(4);
  expect(JSON.stringify(dossier)).not.toContain('Cai');
  expect(await api.db.auditEntry.count({ where: { centreId, action: 'workerExport' } })).toBe(1);
  expect((await download('nobody')).status).toBe(404);
});

test('an export holds what scenarios and studies say of the worker, and of nobody else', async () => {
  const workers = { Ana: lampLine.workers.Ana, Ben: [10, undefined, 14, 16] };
  const rules = [{ kind: 'MAX_TASKS', worker: 'Ben', count: 4 }];
  const { as, id, centreId } = await api.seedCentre({ lines: [{ ...lampLine, workers, rules }] });
  const [admin, lineId, workerId] = [as('ADMINISTRATOR'), id('Lamp'), id('Ben')];
  const changes = {
    name: 'Labels',
    addedTasks: [{ id: 'label', name: 'Label', seconds: 5 }],
    times: [{ workerId, taskId: 'label', seconds: 7 }],
    addedRules: [
      { kind: 'MUST_DO', workerIds: [workerId], taskIds: [id('Base')] },
      { kind: 'MAX_TASKS', workerIds: [id('Ana')], count: 5 },
    ],
    droppedRuleIds: [(await api.db.rule.findFirst({ where: { centreId } })).id],
  };
  const created = await admin.mutate(
    'scenarioCreate',
    { lineId, scenario: changes },
    'scenario { id }',
  );
  await admin.mutate('planStudyStart', { lineId, scenarioId: created.scenario.id });
  await admin.mutate('fragilityStudyStart', { lineId });
  await admin.mutate('planStudyStart', { lineId, workerIds: [id('Ana')] });
  await vi.waitFor(
    async () => expect(await api.db.run.count({ where: { centreId, endedAt: null } })).toBe(0),
    20_000,
  );

  const response = await admin.fetch(`/files/centres/${centreId}/workers/${workerId}/export`);
  const dossier = await response.json();
  expect(dossier).toMatchObject({
    scenarioTimes: [{ scenario: 'Labels', line: 'Lamp', task: 'Label', seconds: 7 }],
    scenarioRules: [
      { scenario: 'Labels', change: 'ADDED', kind: 'MUST_DO', tasks: ['Base'] },
      { scenario: 'Labels', change: 'DROPPED', kind: 'MAX_TASKS', count: 4 },
    ],
    studies: [
      {
        scenario: 'Labels',
        taskTimes: expect.arrayContaining([{ task: 'Label', seconds: 7 }]),
        rules: [{ kind: 'MUST_DO' }],
        stations: [{ station: 1, tasks: expect.arrayContaining(['Base']) }],
      },
      {
        kind: 'FRAGILITY',
        lineWithoutThem: { stops: false, cycleTime: 62 },
        training: [{ task: 'Solder', seconds: 24 }],
      },
      { taskTimes: [], rules: [{ kind: 'MAX_TASKS' }], stations: [] },
    ],
  });
  expect(JSON.stringify(dossier)).not.toContain('Ana');
});

test('an export sends its statements one after another, as pg asks', async () => {
  const rules = [{ kind: 'MUST_DO', worker: 'Ana', task: 'Solder' }];
  const { as, id, centreId } = await api.seedCentre({ lines: [{ ...lampLine, rules }] });
  const { query } = pg.Client.prototype;
  let mostWaiting = 0;
  vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (...args) {
    mostWaiting = Math.max(mostWaiting, this._queryQueue.length);
    return query.apply(this, args);
  });
  const response = await as('ALL').fetch(`/files/centres/${centreId}/workers/${id('Ana')}/export`);
  expect([response.status, mostWaiting]).toEqual([200, 0]);
});
