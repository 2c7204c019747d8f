import { expect, test, vi } from 'vitest';
import { everyTable } from '../../platform/backups/testing/every-table.ts';
import { changeCentre } from '../../platform/centres/change.ts';
import { eraseWorker } from '../../platform/erasure/erase-worker.ts';
import { freezeProblem, loadLines } from '../../platform/problems/freeze.ts';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi({ jobRunner: true });
const { Ana, Ben, Cai } = lampLine.workers;

async function tablesWith(text: string) {
  const tables = await everyTable(api.platform.config.databaseUrl);
  return Object.keys(tables)
    .filter((name) => tables[name].join().includes(text))
    .sort();
}

/** A centre in which the worker has left a trace wherever one can be left. */
async function centreWith(name: string) {
  const centre = await api.seedCentre({
    lines: [{ ...lampLine, workers: { [name]: Ana, Ben, Cai } }],
  });
  const { centreId, id, today: date } = centre;
  const [workerId, lineId] = [id(name), id('Lamp')];
  const { db } = api;
  const staff = centre.as('ALL');

  const picture = await db.picture.create({ data: { centreId, webp: new Uint8Array(1) } });
  await staff.mutate('workerUpdate', { workerId, version: 1, pictureId: picture.id });
  const beside = { kind: 'NEXT_TO', workerIds: [id('Ben'), workerId] };
  await staff.mutate('ruleCreate', { rule: beside, note: 'Settles beside him.' });
  const few = { kind: 'MAX_TASKS', workerIds: [id('Cai')], count: 3 };
  await staff.mutate('ruleCreate', { rule: few, note: `Copies ${name} too closely.` });
  await staff.mutate('rulePreview', { rule: { ...few, workerIds: [workerId] } });

  const own = { centreId, workerId };
  const stretch = { date, fromMinute: 480, untilMinute: 900 };
  await db.timing.create({ data: { ...own, taskId: id('Base'), seconds: 11 } });
  await db.absence.create({ data: { ...own, startsOn: '2090-01-02' } });
  await db.placement.create({ data: { ...own, ...stretch, date: '2020-01-02' } });
  const [line] = await loadLines(db, { id: lineId });
  const problem = freezeProblem(
    line,
    [workerId, id('Ben'), id('Cai')],
    await db.rule.findMany({ where: { centreId } }),
  );
  const stations = [
    { number: 1, workers: [id('Ben')], tasks: [id('Base')], time: 10 },
    { number: 2, workers: [workerId], tasks: [id('Solder')], time: 20 },
    { number: 3, workers: [id('Cai')], tasks: [id('Shade'), id('Pack')], time: 19 },
  ];
  const past = { centreId, lineId, ...stretch, date: '2020-01-03', problem };
  const plan = await db.plan.create({
    data: { ...past, stations, status: 'PUBLISHED', kind: 'FASTEST', publishedAt: new Date() },
  });
  await db.impasse.create({ data: { ...past, conflict: { workers: [workerId] } } });
  await db.baseline.create({
    data: { centreId, lineId, kind: 'STANDARD', plans: [stations], startsOn: date },
  });
  return { ...centre, workerId, plan };
}

const searchesEnded = (centreId: string) =>
  vi.waitFor(
    async () => expect(await api.db.run.count({ where: { centreId, endedAt: null } })).toBe(0),
    20_000,
  );

test('after an erasure no table holds the name or the id, and the rest is whole', async () => {
  const name = 'Zoë "Zed" O\'Quill';
  const { workerId, centreId, as } = await centreWith(name);
  await searchesEnded(centreId);
  expect(await tablesWith('Quill')).toEqual(['RuleNote', 'Worker']);
  expect(await tablesWith(workerId)).toEqual(
    expect.arrayContaining(['AuditEntry', 'Baseline', 'Impasse', 'Plan', 'Rule', 'Run', 'Timing']),
  );

  await as('ADMINISTRATOR').mutate('workerErase', { workerId });

  expect(await tablesWith('Quill')).toEqual([]);
  expect(await tablesWith('Settles')).toEqual([]);
  expect(await tablesWith(workerId)).toEqual(['Erasure']);
  expect(await api.db.picture.count({ where: { centreId } })).toBe(0);
  expect(await as('PSYCHOLOGIST').centre('workers { name } rules { kind note }')).toEqual({
    workers: [{ name: 'Ben' }, { name: 'Cai' }],
    rules: [{ kind: 'MAX_TASKS', note: 'Copies […] too closely.' }],
  });
});

test("a first name or surname alone goes too, unless it is also somebody else's", async () => {
  const workers = { 'Wanda Stock Pérez': Ana, Ben };
  const { id, as, staff } = await api.seedCentre({ lines: [{ ...lampLine, workers }] });
  await api.db.user.update({ where: { id: staff.ENGINEER.id }, data: { name: 'Luis Pérez' } });
  await as('PSYCHOLOGIST').mutate('ruleCreate', {
    rule: { kind: 'MAX_TASKS', workerIds: [id('Ben')], count: 3 },
    note: 'Stock work tires him. Calmer near Wanda, says Pérez.',
  });
  await as('ADMINISTRATOR').mutate('workerErase', { workerId: id('Wanda Stock Pérez') });
  expect(await as('PSYCHOLOGIST').centre('rules { note }')).toEqual({
    rules: [{ note: 'Stock work tires him. Calmer near […], says Pérez.' }],
  });
});

test('a table that is added later is covered, and another centre is not touched', async () => {
  await api.db
    .$executeRaw`CREATE TABLE "Later" ("centreId" text, title text, "workerIds" text[], extra jsonb)`;
  await api.db.$executeRaw`SELECT isolate_by_centre('"Later"')`;
  const mine = await centreWith('Yusuf Vane');
  const theirs = await centreWith('Yusuf Vane');
  for (const { centreId, workerId } of [mine, theirs]) {
    const extra = JSON.stringify({ [workerId]: { label: 'Yusuf Vane' } });
    await api.db
      .$executeRaw`INSERT INTO "Later" VALUES (${centreId}, 'Without Yusuf Vane', ${[workerId]}, ${extra}::jsonb)`;
  }
  await mine.as('ADMINISTRATOR').mutate('workerErase', { workerId: mine.workerId });
  await searchesEnded(mine.centreId);

  expect(await tablesWith(mine.workerId)).toEqual(['Erasure']);
  const { Later } = await everyTable(api.platform.config.databaseUrl);
  expect(Later.filter((row) => row.includes('Yusuf'))).toEqual([
    expect.stringContaining(theirs.workerId),
  ]);
});

test('a search under way is stopped, and the platform can repeat the erasure', async () => {
  const { centreId, workerId, plan } = await centreWith('Xenia Holt');
  const question = { kind: 'PLAN', problem: plan.problem };
  const run = await api.db.run.create({
    data: { centreId, queue: 'DESIGN', kind: 'PLAN', status: 'RUNNING', question, seconds: 1 },
  });
  const erase = () =>
    changeCentre(api.platform, { centreId, action: 'restore' }, (change) =>
      eraseWorker(change, workerId),
    );
  await erase();
  await erase();
  expect(await api.db.run.findUnique({ where: { id: run.id } })).toMatchObject({
    status: 'CANCELLED',
  });
  expect(await tablesWith('Xenia')).toEqual([]);
  expect(await api.db.erasure.count({ where: { centreId } })).toBe(1);
});
