import { expect, test } from 'vitest';
import { Database } from '../../platform/database.ts';
import { freePort } from '../../platform/free-port.ts';
import { startTestApi } from '../testing/index.ts';
import { Snapshots } from './snapshots.ts';

const api = await startTestApi();
const [{ centreId }, other] = await Promise.all([api.seedCentre(), api.seedCentre()]);
const snapshots = new Snapshots(api.platform.database);

const nameOf = async (db) => (await db.centre.findFirst()).name;
const rename = (name) => api.db.centre.update({ where: { id: centreId }, data: { name } });

test('reads that lead to each other see one state, and a read after a write sees the write', async () => {
  await rename('Before');
  await snapshots.read({ centreId }, () => rename('Meanwhile'));
  expect(await snapshots.read({ centreId }, nameOf)).toBe('Before');
  await rename('After');
  expect(await snapshots.read({ centreId }, nameOf)).toBe('After');
});

test('reads made together each keep their own centre, sight of notes and failure', async () => {
  const sight = async (db) =>
    Object.values(
      (await db.$queryRaw`SELECT current_centre(), current_setting('taktful.notes')`)[0],
    );
  const outcomes = await Promise.allSettled([
    snapshots.read({ centreId }, () => Promise.reject(new Error('Refused'))),
    snapshots.read({ centreId, notes: true }, sight),
    snapshots.read({ centreId }, sight),
    snapshots.read({ centreId: other.centreId }, sight),
  ]);
  expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([
    'Refused',
    [centreId, 'true'],
    [centreId, 'false'],
    [other.centreId, 'false'],
  ]);
});

test('every waiting read fails when the database does not answer', async () => {
  const gone = new Database(`postgres://127.0.0.1:${await freePort()}/none`, api.platform.log);
  const unanswered = new Snapshots(gone);
  const outcomes = await Promise.allSettled(
    [1, 2].map(() => unanswered.read({ centreId }, nameOf)),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  await gone.close();
});
