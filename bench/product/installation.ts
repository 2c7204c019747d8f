import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { OpenParts } from '../../cli/launcher/shutdown.ts';
import { spawnTaktful } from '../../cli/testing/taktful-process.ts';
import { Database } from '../../platform/database.ts';
import { Cluster } from '../../platform/embedded-postgres/cluster.ts';
import { freePort } from '../../platform/free-port.ts';
import { createLog } from '../../platform/log.ts';
import { postgresBin } from '../../platform/testing/postgres-server.ts';
import { startRedis } from '../../platform/testing/redis-server.ts';
import type { PrismaClient } from '../../prisma/generated/client.ts';
import { sum } from '../report/statistics.ts';

/** `taktful start`, or `taktful serve` and `taktful worker` on Redis. */
export type Topology = 'Default' | 'Redis';

export interface Installation {
  readonly url: string;
  /** Sees every centre. */
  readonly db: PrismaClient;
  /** A counter of /metrics, added up over the processes. */
  counter(name: string): Promise<number>;
  /** Sends SIGTERM to Taktful's processes, and waits for them to end. */
  stop(): Promise<void>;
}

/** Does the work against the built product, in processes and a database that go afterwards. */
export async function withInstallation<T>(
  topology: Topology,
  work: (installation: Installation) => Promise<T>,
): Promise<T> {
  const parts = new OpenParts();
  const processes = new OpenParts();
  const monitorPorts: number[] = [];
  const [PORT, DATA_DIR] = [await freePort(), mkdtempSync(path.join(tmpdir(), 'taktful-bench-'))];

  async function start(command: string, settings = {}) {
    const MONITOR_PORT = await freePort();
    const started = spawnTaktful([command], { PORT, MONITOR_PORT, DATA_DIR, ...settings });
    processes.add({ close: () => started.stop() });
    await started.ready();
    monitorPorts.push(MONITOR_PORT);
  }

  async function counterAt(port: number, name: string): Promise<number> {
    const metrics = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
    return Number(new RegExp(`^${name} (.+)$`, 'm').exec(metrics)?.[1]);
  }

  try {
    const cluster = new Cluster(DATA_DIR, { programs: postgresBin });
    parts.add({ close: () => cluster.stop() });
    const databaseUrl = await cluster.start();
    if (topology === 'Default') await start('start');
    else {
      const redis = await startRedis();
      parts.add({ close: () => redis.stop() });
      const settings = { DATABASE_URL: databaseUrl, REDIS_URL: redis.url };
      for (const command of ['serve', 'worker']) await start(command, settings);
    }
    return await work({
      url: `http://localhost:${PORT}`,
      db: parts.add(new Database(databaseUrl, createLog('error'))).unconfined,
      counter: async (name) =>
        sum(await Promise.all(monitorPorts.map((port) => counterAt(port, name)))),
      stop: () => processes.close(),
    });
  } finally {
    await processes.close();
    await parts.close();
    rmSync(DATA_DIR, { recursive: true });
  }
}
