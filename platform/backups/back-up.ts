import type pg from 'pg';
import { withConnection } from '../connection.ts';
import { appliedMigrations } from '../migrations/migrate.ts';
import { OperatorError } from '../operator-error.ts';
import { writeBackupFile, type Batch } from './backup-file.ts';
import { dataTables, quoted } from './tables.ts';

/** Few enough for a batch of pictures or frozen problems to fit in memory. */
const BATCH_ROWS = 100;

async function* allBatches(client: pg.Client): AsyncGenerator<Batch> {
  for (const { name: table, types } of await dataTables(client)) {
    const columns = Object.keys(types);
    const asText = columns.map((column) => `${quoted(column)}::text`).join(', ');
    await client.query(`DECLARE everything CURSOR FOR SELECT ${asText} FROM ${quoted(table)}`);
    for (;;) {
      const { rows } = await client.query<(string | null)[]>({
        text: `FETCH ${BATCH_ROWS} FROM everything`,
        rowMode: 'array',
      });
      if (rows.length === 0) break;
      yield { table, columns, rows };
    }
    await client.query('CLOSE everything');
  }
}

/**
 * Writes every table, as of one moment, while the product goes on working. pg_dump would do this,
 * but the embedded PostgreSQL comes without it.
 */
export function backUp(databaseUrl: string, file: string): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    // A policy that would hide rows from this account is then an error, not a partial backup.
    await client.query(`SET LOCAL row_security = off; SET LOCAL datestyle = 'ISO'`);
    const migrations = await appliedMigrations(client);
    if (migrations.length === 0) throw new OperatorError('The database holds no data of Taktful.');
    const about = { createdAt: new Date().toISOString(), migrations };
    await writeBackupFile(file, about, allBatches(client));
  });
}
