import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { withConnection } from '../connection.ts';
import { OperatorError } from '../operator-error.ts';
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

/** Keeps every other process from migrating until the connection closes. */
export async function lockMigrations(client: pg.Client): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const history = await client.query(`SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (history.rowCount === 0) return [];
  const { rows } = await client.query<{ name: string }>(
    `SELECT migration_name AS name FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows.map(({ name }) => name);
}

/** Applies and records one migration, within the caller's transaction. */
export async function applyMigration(client: pg.Client, migration: Migration): Promise<void> {
  try {
    await client.query(HISTORY_TABLE);
    await client.query(migration.sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksumOf(migration), migration.name],
    );
  } catch (cause) {
    // Closing the connection rolls the transaction back.
    const reason = (cause as Error).message;
    throw new OperatorError(`The migration ${migration.name} failed and was undone: ${reason}`, {
      cause,
    });
  }
}

function pendingMigrations(applied: string[], known: Migration[]): Migration[] {
  const unknown = applied.find((name) => !known.some((migration) => migration.name === name));
  if (unknown !== undefined) {
    throw new OperatorError(
      `The database was last used by a newer Taktful: it has the migration ${unknown}, which ` +
        'this version does not know. Nothing was changed. Install the newer version.',
    );
  }
  return known.filter(({ name }) => !applied.includes(name));
}

export interface MigrateOptions {
  known?: Migration[];
  /** Called before a database that is in use is changed. If it fails, nothing is. */
  beforeUpgrade?: () => Promise<unknown>;
}

/**
 * Applies the migrations that the database lacks, each in one transaction, and gives their names.
 * Any number of processes may call this at once. Prisma's own `migrate deploy` is not used because
 * it needs a native engine that is downloaded from outside npm.
 */
export function migrate(
  databaseUrl: string,
  { known = readMigrations(), beforeUpgrade }: MigrateOptions = {},
): Promise<string[]> {
  return withConnection(databaseUrl, async (client) => {
    await lockMigrations(client);
    const applied = await appliedMigrations(client);
    const pending = pendingMigrations(applied, known);
    if (applied.length > 0 && pending.length > 0) await beforeUpgrade?.();
    for (const migration of pending) {
      await client.query('BEGIN');
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
    return pending.map(({ name }) => name);
  });
}
