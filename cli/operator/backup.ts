import fs from 'node:fs';
import { backUp } from '../../platform/backups/back-up.ts';
import { BackupFolder } from '../../platform/backups/backup-folder.ts';
import { UsageError } from '../usage-error.ts';
import { withDatabase } from './with-database.ts';

export function runBackup(file: string | undefined): Promise<void> {
  if (file !== undefined && fs.existsSync(file)) {
    throw new UsageError(`${file} exists already. Give the name of a new file.`);
  }
  return withDatabase({ name: 'taktful backup' }, async ({ databaseUrl, dataDir }) => {
    if (file === undefined) file = await new BackupFolder(dataDir).add(databaseUrl, 'manual');
    else await backUp(databaseUrl, file);
    console.log(`Wrote ${file}\nIt holds personal data and private notes. Keep it safe.`);
  });
}
