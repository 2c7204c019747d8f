import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { withConnection } from '../connection.ts';
import { checksumOf, readMigrations, type Migration } from './migration-files.ts';

/** The advisory lock that Prisma Migrate takes, so that it and Taktful also wait for each other. */
const MIGRATION_LOCK = 72707369;

const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** The database cannot be brought up to date. The message says why, for the operator. */
export class MigrationError extends Error {}

async function pendingMigrations(client: pg.Client, known: Migration[]): Promise<Migration[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT migration_name AS name FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  const applied = rows.map(({ name }) => name);
  const unknown = applied.find((name) => !known.some((migration) => migration.name === name));
  if (unknown !== undefined) {
    throw new MigrationError(
      `The database was last used by a newer Taktful: it has the migration ${unknown}, which ` +
        'this version does not know. Nothing was changed. Install the newer version.',
    );
  }
  return known.filter(({ name }) => !applied.includes(name));
}

async function apply(client: pg.Client, migration: Migration): Promise<void> {
  try {
    await client.query('BEGIN');
    await client.query(migration.sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksumOf(migration), migration.name],
    );
    await client.query('COMMIT');
  } catch (cause) {
    // Closing the connection rolls the transaction back.
    const reason = (cause as Error).message;
    throw new MigrationError(`The migration ${migration.name} failed and was undone: ${reason}`, {
      cause,
    });
  }
}

/**
 * Applies the migrations that the database lacks, each in one transaction, and gives their names.
 * Any number of processes may call this at once. Prisma's own `migrate deploy` is not used because
 * it needs a native engine that is downloaded from outside npm.
 */
export function migrate(databaseUrl: string, known = readMigrations()): Promise<string[]> {
  return withConnection(databaseUrl, async (client) => {
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    await client.query(HISTORY_TABLE);
    const pending = await pendingMigrations(client, known);
    for (const migration of pending) await apply(client, migration);
    return pending.map(({ name }) => name);
  });
}
