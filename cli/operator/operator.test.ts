import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lampLine, seedCentre } from '../../api/testing/seed.ts';
import { deleteCentre } from '../../platform/centres/deletion.ts';
import { changeCentre } from '../../platform/centres/change.ts';
import { readConfig } from '../../platform/config.ts';
import { Cluster } from '../../platform/embedded-postgres/cluster.ts';
import { eraseWorker } from '../../platform/erasure/erase-worker.ts';
import { migrate } from '../../platform/migrations/migrate.ts';
import { openPlatform } from '../../platform/platform.ts';
import { postgresBin } from '../../platform/testing/postgres-server.ts';
import { spawnTaktful } from '../testing/taktful-process.ts';

function newFolder() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'taktful-operator-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

/** Starts the embedded database for the work, and leaves it stopped. */
async function onData(dataDir, work) {
  const cluster = new Cluster(dataDir, { durable: false, programs: postgresBin });
  const databaseUrl = await cluster.start();
  await migrate(databaseUrl);
  const platform = await openPlatform({ ...readConfig({}), databaseUrl });
  try {
    return await work(platform, platform.database.unconfined);
  } finally {
    await platform.close();
    await cluster.stop();
  }
}

test('a restore brings back what was lost, but nobody who was erased since', async () => {
  const DATA_DIR = newFolder();
  const file = path.join(newFolder(), 'monday.taktful');
  const taktful = (...args) => spawnTaktful(args, { DATA_DIR }).ended;
  const [kept, deleted] = await onData(DATA_DIR, async (_platform, db) => [
    await seedCentre(db, { lines: [lampLine] }),
    await seedCentre(db, { lines: [lampLine] }),
  ]);
  expect(await taktful('backup', file)).toMatchObject({ status: 0, stderr: '' });

  await onData(DATA_DIR, async (platform, db) => {
    await db.task.deleteMany();
    await deleteCentre(platform, deleted.centreId);
    await changeCentre(platform, { centreId: kept.centreId, action: 'test' }, (change) =>
      eraseWorker(change, kept.id('Ben')),
    );
  });
  const restored = await taktful('restore', file);
  expect(restored).toMatchObject({ status: 0, stderr: '' });
  expect(restored.stdout).toContain('People erased again: 1. Centres deleted again: 1.');

  await onData(DATA_DIR, async (_platform, db) => {
    expect(await db.task.count()).toBe(Object.keys(lampLine.tasks).length);
    const workers = await db.worker.findMany({ orderBy: { name: 'asc' } });
    expect(workers.map(({ name }) => name)).toEqual(['Ana', 'Cai']);
  });
});

test.each([
  [['backup'], 'There is no data in'],
  [['reset-password', 'ana@example.test'], 'There is no data in'],
  [['restore', 'package.json'], 'package.json is damaged, or is not a Taktful backup.'],
])('%j is refused in one line, and creates nothing', async (args, message) => {
  const DATA_DIR = newFolder();
  const { status, stderr } = await spawnTaktful(args, { DATA_DIR }).ended;
  expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(message)]]);
  expect(fs.readdirSync(DATA_DIR)).toEqual([]);
});
