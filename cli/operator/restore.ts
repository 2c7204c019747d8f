import { readHeader } from '../../platform/backups/backup-file.ts';
import { BackupFolder } from '../../platform/backups/backup-folder.ts';
import { restore } from '../../platform/backups/restore.ts';
import { withConnection } from '../../platform/connection.ts';
import { appliedMigrations, migrate } from '../../platform/migrations/migrate.ts';
import { UsageError } from '../usage-error.ts';
import { withDatabase } from './with-database.ts';

async function refuseWhileInUse(databaseUrl: string): Promise<void> {
  const { rowCount } = await withConnection(databaseUrl, (client) =>
    client.query(`SELECT FROM pg_stat_activity WHERE datname = current_database()
      AND usename = current_user AND backend_type = 'client backend' AND pid <> pg_backend_pid()
      AND backend_start < now() - interval '1 second'`),
  );
  if (rowCount) {
    throw new UsageError('The database is in use. Stop every Taktful server and job runner first.');
  }
}

export async function runRestore(file: string): Promise<void> {
  const { createdAt } = await readHeader(file);
  await withDatabase({ name: 'taktful restore', replaces: true }, async (settings) => {
    const { databaseUrl, dataDir } = settings;
    if (process.env.DATABASE_URL) await refuseWhileInUse(databaseUrl);
    if ((await withConnection(databaseUrl, appliedMigrations)).length > 0) {
      const kept = await new BackupFolder(dataDir).add(databaseUrl, 'before-restore');
      console.log(`The present data is kept in ${kept}`);
    }
    await restore(databaseUrl, file);
    await migrate(databaseUrl);
    console.log(`Restored the data of ${createdAt}.`);
  });
}
