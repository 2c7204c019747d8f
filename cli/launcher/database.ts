import { setTimeout as sleep } from 'node:timers/promises';
import type { Config } from '../../platform/config.ts';
import { withConnection } from '../../platform/connection.ts';
import { Cluster } from '../../platform/embedded-postgres/cluster.ts';
import { makePrivateFolder } from '../../platform/private-folder.ts';
import { UsageError } from '../usage-error.ts';
import { lockDataDir } from './data-lock.ts';
import { repeat } from './repeat.ts';
import { OpenParts, type Closable } from './shutdown.ts';

const WATCH_MS = 3000;
const JOIN_RETRY_MS = 300;

export interface Database extends Closable {
  url: string;
}

export interface DatabaseUser {
  /** How a second instance is told about this process, such as "Taktful at http://…". */
  name: string;
  /** Refuse to share an embedded database that another process has started. */
  exclusive?: boolean;
  stopping?: AbortSignal;
}

const notOursToStop = (url: string): Database => ({ url, close: () => Promise.resolve() });

async function reach(url: string): Promise<Database> {
  try {
    await withConnection(url, (client) => client.query('SELECT 1'));
    return notOursToStop(url);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new UsageError(
      `The database in DATABASE_URL cannot be reached: ${message || String(code)}`,
    );
  }
}

async function own(cluster: Cluster, lock: Closable): Promise<Database> {
  const parts = new OpenParts();
  parts.add(lock);
  try {
    const url = await cluster.start();
    parts.add({ close: () => cluster.stop() });
    // A server that dies starts again on the same port, where the pools find it by themselves.
    parts.add(repeat(WATCH_MS, async () => cluster.exists && cluster.start()));
    return { url, close: () => parts.close() };
  } catch (error) {
    await parts.close();
    throw new UsageError((error as Error).message);
  }
}

/** The database in DATABASE_URL, or else the embedded one, which is started unless it is running. */
export async function openDatabase(config: Config, user: DatabaseUser): Promise<Database> {
  if (config.databaseUrl) return reach(config.databaseUrl);

  makePrivateFolder(config.dataDir);
  const cluster = new Cluster(config.dataDir, { programs: config.postgresBin });
  const description = `${user.name} (process ${process.pid})`;
  for (;;) {
    const lock = await lockDataDir(config.dataDir, { description, stopping: user.stopping });
    if (lock.acquired) return own(cluster, lock);
    if (user.exclusive) {
      throw new UsageError(
        `${lock.holder} is already running on the data in ${config.dataDir}. ` +
          'Use that one, stop it first, or set another DATA_DIR and PORT.',
      );
    }
    const url = await cluster.runningUrl();
    if (url) return notOursToStop(url);
    await sleep(JOIN_RETRY_MS, null, { signal: user.stopping });
  }
}
