import { afterEach, beforeEach, expect, test } from 'vitest';
import { withConnection } from '../connection.ts';
import { createTestDatabase } from '../testing/database.ts';
import { migrate } from './migrate.ts';

const first = { name: '1_lamps', sql: 'CREATE TABLE lamps (id int);' };
const second = { name: '2_shades', sql: 'CREATE TABLE shades (id int);' };

let database;
beforeEach(async () => {
  database = await createTestDatabase({ empty: true });
});
afterEach(() => database.drop());

const query = async (sql) => (await withConnection(database.url, (db) => db.query(sql))).rows;

test('applies only what the database lacks', async () => {
  expect(await migrate(database.url, { known: [first] })).toEqual(['1_lamps']);
  expect(await migrate(database.url, { known: [first, second] })).toEqual(['2_shades']);
  expect(await migrate(database.url, { known: [first, second] })).toEqual([]);
});

test('processes that start together apply each migration once', async () => {
  const applied = await Promise.all(
    [1, 2, 3].map(() => migrate(database.url, { known: [first, second] })),
  );
  expect(applied.flat()).toEqual(['1_lamps', '2_shades']);
});

test('a migration that fails leaves no trace, and the earlier ones stay', async () => {
  const broken = { ...second, sql: `${second.sql} SELECT 1 / 0;` };
  await expect(migrate(database.url, { known: [first, broken] })).rejects.toThrow(
    'The migration 2_shades failed and was undone: division by zero',
  );
  expect(await migrate(database.url, { known: [first, second] })).toEqual(['2_shades']);
});

test('refuses a database that a newer version has migrated', async () => {
  await migrate(database.url, { known: [second] });
  await expect(migrate(database.url, { known: [first] })).rejects.toThrow(
    /newer Taktful.*2_shades/,
  );
  expect(await query(`SELECT to_regclass('lamps') AS lamps`)).toEqual([{ lamps: null }]);
});

test('calls back before it upgrades a database in use, and changes nothing if that fails', async () => {
  const beforeUpgrade = () => Promise.reject(new Error('The disk is full'));
  await migrate(database.url, { known: [first], beforeUpgrade });
  await migrate(database.url, { known: [first], beforeUpgrade });
  await expect(migrate(database.url, { known: [first, second], beforeUpgrade })).rejects.toThrow(
    'The disk is full',
  );
  expect(await query(`SELECT to_regclass('shades') AS shades`)).toEqual([{ shades: null }]);
});

test('records the history in the form that Prisma reads', async () => {
  await migrate(database.url, { known: [first] });
  const [expected] = await query(`SELECT encode(sha256('${first.sql}'), 'hex') AS checksum`);
  expect(await query('SELECT * FROM _prisma_migrations')).toMatchObject([
    {
      migration_name: '1_lamps',
      checksum: expected.checksum,
      finished_at: expect.any(Date),
      rolled_back_at: null,
      applied_steps_count: 1,
    },
  ]);
});
