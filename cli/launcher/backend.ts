import { createApi } from '../../api/server.ts';
import { BackupFolder } from '../../platform/backups/backup-folder.ts';
import { migrate } from '../../platform/migrations/migrate.ts';
import { openPlatform, type Platform, type PlatformConfig } from '../../platform/platform.ts';
import { startJobRunner } from '../../worker/job-runner.ts';
import { OpenParts, type Closable } from './shutdown.ts';

export type Api = Awaited<ReturnType<typeof createApi>>;

/** What one process does. `taktful start` does both. */
export interface Duties {
  server: boolean;
  jobRunner: boolean;
}

export interface Backend extends Closable {
  api: Pick<Api, 'router' | 'upgrade' | 'setupLink'> | undefined;
}

/** Brings the database up to date, and connects to it and to the queue. */
async function openMigratedPlatform(settings: PlatformConfig): Promise<Platform> {
  const { databaseUrl, dataDir } = settings;
  await migrate(databaseUrl, {
    beforeUpgrade: () => new BackupFolder(dataDir).add(databaseUrl, 'before-migration'),
  });
  return openPlatform(settings);
}

/** Everything between the database and the port. */
export async function openBackend(settings: PlatformConfig, duties: Duties): Promise<Backend> {
  const parts = new OpenParts();
  try {
    const platform = parts.add(await openMigratedPlatform(settings));
    if (duties.jobRunner) parts.add(startJobRunner(platform));
    const api = duties.server ? parts.add(await createApi(platform)) : undefined;
    return { api, close: () => parts.close() };
  } catch (error) {
    await parts.close();
    throw error;
  }
}
