import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { withConnection } from '../connection.ts';
import { migrate } from '../migrations/migrate.ts';
import { createTestDatabase } from '../testing/database.ts';
import { backUp } from './back-up.ts';
import { BackupFolder } from './backup-folder.ts';
import { restore } from './restore.ts';
import { everyTable } from './testing/every-table.ts';

const first = {
  name: '1_lamps',
  sql: String.raw`
    CREATE TYPE shade AS ENUM ('LIGHT', 'DARK');
    CREATE TABLE lamps (id int PRIMARY KEY, twin int REFERENCES lamps, name text, parts jsonb,
      picture bytea, shades shade[], watts float8, made timestamptz(3));
    INSERT INTO lamps (id) VALUES (0);`,
};
const second = { name: '2_price', sql: 'ALTER TABLE lamps ADD price int NOT NULL DEFAULT 7' };

const folder = fs.mkdtempSync(path.join(tmpdir(), 'taktful-backups-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const run = (url, sql) => withConnection(url, (client) => client.query(sql));

async function emptyDatabase() {
  const { url, drop } = await createTestDatabase({ empty: true });
  onTestFinished(drop);
  return url;
}

async function backedUpLamps(known = [first]) {
  const url = await emptyDatabase();
  await migrate(url, { known });
  await run(
    url,
    String.raw`
      INSERT INTO lamps VALUES
        (1, 250, E'Ñu "one"\n\\N\t\u2028😀', 'null', '\x00ff0a', '{DARK,NULL}', 0.1::float8 + 0.2, now()),
        (2, NULL, '', '{"big": 12345678901234567890}', '', '{}', 'NaN', NULL),
        (250, 1, 'null', NULL, NULL, NULL, NULL, NULL);
      INSERT INTO lamps (id) SELECT generate_series(3, 249);`,
  );
  const file = path.join(fs.mkdtempSync(path.join(folder, 'lamps-')), 'backup');
  await backUp(url, file);
  return { url, file, tables: await everyTable(url) };
}

test('every value comes back exactly, in an empty database and over later changes', async () => {
  const { url, file, tables } = await backedUpLamps();
  await run(url, `UPDATE lamps SET name = 'changed'; INSERT INTO lamps (id) VALUES (999)`);
  for (const target of [url, await emptyDatabase()]) {
    await restore(target, file, [first]);
    expect(await everyTable(target)).toEqual(tables);
    await expect(run(target, 'UPDATE lamps SET twin = -1')).rejects.toThrow('foreign key');
  }
  expect(fs.statSync(file).mode & 0o077).toBe(0);
});

test('an older backup is restored in its own shape, and migrates from there', async () => {
  const { url, file } = await backedUpLamps();
  await migrate(url, { known: [first, second] });
  await restore(url, file, [first, second]);
  expect(await migrate(url, { known: [first, second] })).toEqual(['2_price']);
  expect((await run(url, 'SELECT FROM lamps WHERE price = 7')).rowCount).toBe(251);
});

test('a backup that is newer, damaged or none at all changes nothing', async () => {
  const { url, file } = await backedUpLamps([first, second]);
  await run(url, 'UPDATE lamps SET price = 9');
  const tables = await everyTable(url);
  await expect(restore(url, file, [first])).rejects.toThrow('made by a newer Taktful');

  const whole = fs.readFileSync(file);
  for (const content of [whole.subarray(0, -5), whole.subarray(0, 400), 'Task,Ana\n', '']) {
    fs.writeFileSync(file, content);
    await expect(restore(url, file, [first, second])).rejects.toThrow('is damaged, or is not');
  }
  await expect(restore(url, `${file}-2`)).rejects.toThrow('There is no file');
  expect(await everyTable(url)).toEqual(tables);
});

test("another program's database is not replaced", async () => {
  const { file } = await backedUpLamps();
  const other = await emptyDatabase();
  await run(other, 'CREATE TABLE invoices (id int)');
  await expect(restore(other, file, [first])).rejects.toThrow("another program's tables");
});

test('there is one daily backup a day, and the last fourteen stay beside the manual ones', async () => {
  const { url } = await backedUpLamps();
  const backups = new BackupFolder(folder);
  await backups.add(url, 'manual', new Date('2027-01-01T00:00Z'));
  for (let day = 10; day < 26; day++) {
    await backups.addDaily(url, new Date(`2027-01-${day}T07:00Z`));
    await backups.addDaily(url, new Date(`2027-01-${day}T08:00Z`));
  }
  const names = fs.readdirSync(path.join(folder, 'backups')).sort();
  expect(names).toHaveLength(15);
  expect(names[0]).toBe('daily-2027-01-12T07-00-00-000Z.taktful');
  expect(names[14]).toBe('manual-2027-01-01T00-00-00-000Z.taktful');
});
