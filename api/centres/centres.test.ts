import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { addDays } from '../../platform/calendar/dates.ts';
import { pruneHistory } from '../../worker/prune-history.ts';
import { lampLine, startTestApi } from '../testing/index.ts';

const server = await startTestApi();
const { db } = server;

describe('settings', () => {
  test('change together, lists are tidied, and the rest stays', async () => {
    const centre = await server.seedCentre();
    const { centre: changed } = await centre.as('ADMINISTRATOR').mutate(
      'centreUpdate',
      {
        version: 1,
        timeZone: 'America/Bogota',
        workingDays: [6, 1, 1],
        holidays: ['2027-05-01', '2027-01-06', '2027-05-01'],
        shiftEnd: '16:30',
      },
      'centre { version timeZone workingDays holidays shiftStart shiftEnd }',
    );
    expect(changed).toEqual({
      version: 2,
      timeZone: 'America/Bogota',
      workingDays: [1, 6],
      holidays: ['2027-01-06', '2027-05-01'],
      shiftStart: '08:00',
      shiftEnd: '16:30',
    });
  });

  test('that make no sense are refused by their name', async () => {
    const administrator = (await server.seedCentre()).as('ADMINISTRATOR');
    for (const bad of [
      { timeZone: 'Madrid' },
      { name: null },
      { workingDays: [] },
      { shiftEnd: '07:00' },
      { searchSeconds: 3600 },
      { historyMonths: 0 },
      { version: 7 },
    ]) {
      const { userErrors } = await administrator.attempt('centreUpdate', { version: 1, ...bad });
      expect(userErrors).toMatchObject([{ field: Object.keys(bad) }]);
    }
  });
});

test("the audit log is paged and filtered, by days of the centre's own calendar", async () => {
  const centre = await server.seedCentre({ lines: [lampLine], timeZone: 'Asia/Tokyo' });
  const { centreId, id, staff } = centre;
  const entry = (action, createdAt, facts) =>
    db.auditEntry.create({ data: { centreId, action, createdAt, ...facts } });
  await entry('late', '2026-03-01T14:59:00Z', { workerIds: [id('Ana'), id('Ben')] });
  await entry('early', '2026-03-01T15:00:00Z', { lineId: id('Lamp') });
  await centre.as('ALL').mutate('centreUpdate', { version: 1, name: 'South', language: 'EN' });

  const page = async (args, selection = 'action') =>
    (await centre.as('ALL').centre(`auditEntries(${args}) { nodes { ${selection} } nextCursor }`))
      .auditEntries;
  const actions = async (args) => (await page(args)).nodes.map(({ action }) => action);

  const newest = await page('first: 1', 'actorName details');
  expect(newest.nodes).toEqual([{ actorName: 'Test all', details: { settings: ['name'] } }]);
  expect(await actions(`after: "${newest.nextCursor}"`)).toEqual(['early', 'late']);
  expect(await actions('filter: { until: "2026-03-01" }')).toEqual(['late']);
  expect(await actions('filter: { from: "2026-03-02", until: "2026-03-02" }')).toEqual(['early']);
  expect(await actions(`filter: { workerId: "${id('Ben')}" }`)).toEqual(['late']);
  expect(await actions(`filter: { lineId: "${id('Lamp')}" }`)).toEqual(['early']);
  expect(await actions(`filter: { actorId: "${staff.ALL.id}" }`)).toEqual(['centreUpdate']);
  expect(await actions('filter: { action: "late" }')).toEqual(['late']);
  expect(await centre.as('ALL').centre('auditActions auditActors { name }')).toEqual({
    auditActions: ['centreUpdate', 'early', 'late'],
    auditActors: [{ name: 'Test all' }],
  });
  await expect(centre.as('PSYCHOLOGIST').centre('auditActions')).rejects.toThrow('FORBIDDEN');
});

test("an export holds the centre's data, and no note, secret or other centre", async () => {
  const other = await server.seedCentre({ lines: [lampLine] });
  const centre = await server.seedCentre({ demo: true });
  const { centreId } = centre;
  await db.ruleNote.updateMany({ where: { centreId }, data: { text: 'MARKER' } });
  const picture = await db.picture.create({ data: { centreId, webp: Uint8Array.of(1, 2, 3) } });
  await centre
    .as('ALL')
    .mutate('invitationCreate', { email: 'n@example.test', roles: ['ENGINEER'] });

  const response = await centre.as('ALL').fetch(`/files/centres/${centreId}/export`);
  const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
  const rows = (table) => JSON.parse(strFromU8(files[`${table}.json`]));
  expect(rows('about')).toMatchObject({ format: 'taktful-centre', version: 1 });
  expect(rows('TaskTime')).toHaveLength(await db.taskTime.count({ where: { centreId } }));
  expect(rows('Invitation')).toMatchObject([{ email: 'n@example.test' }]);
  expect(rows('AuditEntry').at(-1)).toMatchObject({ action: 'centreExport' });
  expect([...files[`pictures/${picture.id}.webp`]]).toEqual([1, 2, 3]);

  const everything = Object.values(files).map((file) => strFromU8(file));
  const { tokenDigest } = await db.invitation.findFirst({ where: { centreId } });
  for (const secret of ['MARKER', 'password', tokenDigest, other.centreId, other.staff.ALL.id]) {
    expect(everything.join()).not.toContain(secret);
  }
});

test('a deleted centre leaves no row, and only the accounts that have another centre', async () => {
  const other = await server.seedCentre();
  const { centreId, staff, as } = await server.seedCentre({ demo: true });
  await db.membership.create({
    data: { centreId: other.centreId, userId: staff.ENGINEER.id, roles: ['ENGINEER'] },
  });
  await expect(as('ALL').mutate('centreDelete', { name: 'Test' })).rejects.toThrow('WRONG_CENTRE');
  await as('ALL').mutate('centreDelete', { name: 'Test centre' });

  const tables = await db.$queryRaw<{ name: string }[]>`
    SELECT table_name::text AS name FROM information_schema.columns WHERE column_name = 'centreId'`;
  for (const { name } of tables) {
    const left = await db.$queryRawUnsafe(
      `SELECT 1 FROM "${name}" WHERE "centreId" = $1`,
      centreId,
    );
    expect(left, name).toEqual([]);
  }
  const ids = Object.values(staff).map(({ id }) => id);
  expect(await db.user.findMany({ where: { id: { in: ids } } })).toMatchObject([
    { id: staff.ENGINEER.id },
  ]);
});

test('history is deleted after the chosen months, and only where that was chosen', async () => {
  async function keptBy(historyMonths) {
    const { centreId, today, id } = await server.seedCentre({ lines: [lampLine], historyMonths });
    for (const date of [addDays(today, -32), addDays(today, -27)]) {
      const period = { centreId, lineId: id('Lamp'), date, fromMinute: 480, untilMinute: 900 };
      await db.plan.create({
        data: { ...period, status: 'PUBLISHED', kind: 'MANUAL', problem: {}, stations: [] },
      });
      await db.auditEntry.create({ data: { centreId, action: 'any', createdAt: new Date(date) } });
      for (const status of ['FINISHED', 'RUNNING']) {
        const run = { centreId, queue: 'DESIGN', kind: 'PLAN', question: {}, seconds: 1, status };
        await db.run.create({ data: { ...run, createdAt: new Date(date), study: { create: {} } } });
      }
      const absence = { centreId, workerId: id('Ana'), startsOn: '2020-01-01' };
      await db.absence.createMany({ data: [{ ...absence, endsOn: date }, absence] });
    }
    await pruneHistory(server.platform);
    const ours = { where: { centreId } };
    return Promise.all([db.plan, db.auditEntry, db.absence, db.study].map((of) => of.count(ours)));
  }
  expect(await keptBy(1)).toEqual([1, 1, 3, 3]);
  expect(await keptBy(null)).toEqual([2, 2, 4, 4]);
});
