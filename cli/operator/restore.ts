import { readHeader } from '../../platform/backups/backup-file.ts';
import { BackupFolder } from '../../platform/backups/backup-folder.ts';
import { erasuresIn, repeatErasures } from '../../platform/backups/erasures.ts';
import { restore } from '../../platform/backups/restore.ts';
import { withConnection } from '../../platform/connection.ts';
import { appliedMigrations, migrate } from '../../platform/migrations/migrate.ts';
import { openPlatform } from '../../platform/platform.ts';
import { UsageError } from '../usage-error.ts';
import { withDatabase } from './with-database.ts';

const WHAT_CAME_BACK = `
Erasures made since then were repeated only where this database or a backup in DATA_DIR
recorded them. Ask each centre whether it has erased anybody else.
Staff, passwords, API tokens and display links are as they were then, revoked ones included.`;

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
    const backups = new BackupFolder(dataDir, { spare: file });
    if ((await withConnection(databaseUrl, appliedMigrations)).length > 0) {
      console.log(
        `The present data is kept in ${await backups.add(databaseUrl, 'before-restore')}`,
      );
    }
    // Read from files, so that a restore that is cut short and repeated still finds them.
    const erasures = await erasuresIn(backups.files());
    await restore(databaseUrl, file);
    await migrate(databaseUrl);

    const platform = await openPlatform(settings);
    const repeated = await repeatErasures(platform, erasures).finally(() => platform.close());
    console.log(`Restored the data of ${createdAt}.`);
    console.log(
      `People erased again: ${repeated.workers}. Centres deleted again: ${repeated.centres}.`,
    );
    console.log(WHAT_CAME_BACK);
  });
}
