import { once } from 'node:events';
import { BackupFolder } from '../../platform/backups/backup-folder.ts';
import { readConfig, siteUrl } from '../../platform/config.ts';
import type { Duties, openBackend } from './backend.ts';
import { openDatabase } from './database.ts';
import { greeting } from './greeting.ts';
import { listen } from './http-server.ts';
import { serveMonitor } from './monitor.ts';
import { buildPages, openPages } from './pages.ts';
import { repeat } from './repeat.ts';
import { OpenParts, stopSignal } from './shutdown.ts';

const BACKUP_CHECK_MS = 60_000;

/** `npm run dev` brings a backend of its own, which follows the source. */
export interface Development {
  openBackend: typeof openBackend;
}

async function open(duties: Duties, parts: OpenParts, stopping: AbortSignal, dev?: Development) {
  const config = readConfig(process.env);
  // The database comes before the port, so that a second instance is recognised as one.
  const database = parts.add(
    await openDatabase(config, {
      name: duties.server ? `Taktful at ${siteUrl(config)}` : 'A Taktful job runner',
      exclusive: duties.server && duties.jobRunner,
      stopping,
    }),
  );
  const server = duties.server ? parts.add(await listen(config, dev !== undefined)) : undefined;
  if (server && !dev) await buildPages(stopping);
  stopping.throwIfAborted();

  const settings = { ...config, port: server?.port ?? config.port, databaseUrl: database.url };
  // Loading the backend takes seconds, which a start that has failed by now does not wait for.
  const backend = dev ?? (await import('./backend.ts'));
  const { api } = parts.add(await backend.openBackend(settings, duties));
  if (!config.databaseUrl && duties.server) {
    const backups = new BackupFolder(config.dataDir);
    parts.add(repeat(BACKUP_CHECK_MS, () => backups.addDaily(database.url)));
  }
  if (config.monitorPort) parts.add(await serveMonitor(settings, config.monitorPort));
  if (!server || !api) return 'The Taktful job runner is waiting for work. Press Ctrl-C to stop.';

  const pages = parts.add(await openPages(settings, dev !== undefined));
  const setupLink = await api.setupLink();
  server.serve({ api, pages });
  parts.add({ close: () => server.drain() });
  return greeting(settings, setupLink);
}

/** Runs the product until it is told to stop, closes it in order, and ends the process. */
export async function launch(duties: Duties, development?: Development): Promise<never> {
  const stopping = stopSignal();
  const stopped = once(stopping, 'abort');
  const parts = new OpenParts();
  try {
    console.log(`\n${await open(duties, parts, stopping, development)}\n`);
    await stopped;
  } catch (error) {
    if (!stopping.aborted) throw error;
  } finally {
    await parts.close();
  }
  console.log('Taktful has stopped.');
  // Next keeps timers of its own, which would hold the process open.
  process.exit();
}
