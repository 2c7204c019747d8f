import type pg from 'pg';
import { withConnection } from '../connection.ts';
import { appliedMigrations, applyMigration, lockMigrations } from '../migrations/migrate.ts';
import { readMigrations, type Migration } from '../migrations/migration-files.ts';
import { OperatorError } from '../operator-error.ts';
import { newerBackup, readBatches, readHeader, type Batch } from './backup-file.ts';
import { dataTables, quoted, type Table } from './tables.ts';

async function emptyDatabase(client: pg.Client): Promise<void> {
  const hasTables = (await dataTables(client)).length > 0;
  if (hasTables && (await appliedMigrations(client)).length === 0) {
    throw new OperatorError("The database holds another program's tables. Give an empty one.");
  }
  await client.query(
    'DROP SCHEMA public CASCADE; CREATE SCHEMA public; GRANT USAGE ON SCHEMA public TO PUBLIC',
  );
}

/** Rows come table by table, so their references hold only at the end, where they are checked. */
async function withoutForeignKeys(client: pg.Client, load: () => Promise<void>): Promise<void> {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s',
        conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace`);
  await client.query(keys.map(({ drop }) => drop).join(';'));
  await load();
  await client.query(keys.map(({ add }) => add).join(';'));
}

async function insert(client: pg.Client, tables: Table[], { table, columns, rows }: Batch) {
  const types = tables.find(({ name }) => name === table)?.types;
  const values = columns.map((column, place) => {
    const type = types?.[column];
    if (type === undefined)
      throw new OperatorError(`The backup has an unknown ${table}.${column}.`);
    return `(row ->> ${place})::${type}`;
  });
  await client.query(
    `INSERT INTO ${quoted(table)} (${columns.map(quoted).join(', ')})
     SELECT ${values.join(', ')} FROM json_array_elements($1) AS row`,
    [JSON.stringify(rows)],
  );
}

/**
 * Replaces all of the database with the backup, in one transaction. The tables have the shape
 * that they had then, so the caller migrates afterwards.
 */
export async function restore(
  databaseUrl: string,
  file: string,
  known: Migration[] = readMigrations(),
): Promise<void> {
  const { migrations: names } = await readHeader(file);
  const migrations = known.filter(({ name }) => names.includes(name));
  if (migrations.length < names.length) throw newerBackup(file);

  await withConnection(databaseUrl, async (client) => {
    await lockMigrations(client);
    await client.query('BEGIN');
    await emptyDatabase(client);
    for (const migration of migrations) await applyMigration(client, migration);
    const tables = await dataTables(client);
    await withoutForeignKeys(client, async () => {
      // A migration may have put rows in, which the backup has too.
      for (const { name } of tables) await client.query(`DELETE FROM ${quoted(name)}`);
      for await (const batch of readBatches(file)) await insert(client, tables, batch);
    });
    await client.query('COMMIT');
  });
}
