import { existsSync, readdirSync } from 'node:fs';
import { withConnection } from '../../platform/connection.ts';
import { freePort } from '../../platform/free-port.ts';
import { startPostgres } from '../../platform/testing/postgres-server.ts';
import { startRedis } from '../../platform/testing/redis-server.ts';
import { spawnTaktful } from './taktful-process.ts';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

/** The system's own PostgreSQL where it has one, so that a second version is tested too. */
function systemPostgres(): string | undefined {
  return (existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [])
    .map((version) => `${DEBIAN_POSTGRES}/${version}/bin`)
    .findLast((programs) => existsSync(`${programs}/initdb`));
}

/** An empty database whose owner is no superuser, as docker-compose.yml makes it. */
async function createOwnedDatabase(serverUrl: string): Promise<string> {
  await withConnection(serverUrl, async (client) => {
    await client.query(`CREATE ROLE owner LOGIN CREATEROLE PASSWORD 'for tests'`);
    await client.query('CREATE DATABASE owned OWNER owner');
  });
  const url = Object.assign(new URL('/owned', serverUrl), {
    username: 'owner',
    password: 'for tests',
  });
  return url.href;
}

/** The topology of docker-compose.yml as plain processes, each of which a test may kill. */
export async function deploy({ onRedis }: { onRedis: boolean }) {
  const postgres = await startPostgres({ programs: systemPostgres() });
  const databaseUrl = await createOwnedDatabase(postgres.url);
  let redis = onRedis ? await startRedis() : undefined;
  const processes = [];

  async function start(command: 'serve' | 'worker') {
    const [PORT, MONITOR_PORT] = await Promise.all([freePort(), freePort()]);
    const started = spawnTaktful([command], {
      PORT,
      MONITOR_PORT,
      DATABASE_URL: databaseUrl,
      REDIS_URL: redis?.url ?? '',
      LOG_LEVEL: 'info',
    });
    processes.push(started);
    await started.ready();
    return {
      ...started,
      url: `http://127.0.0.1:${PORT}`,
      monitor: (path: string) => fetch(`http://127.0.0.1:${MONITOR_PORT}${path}`),
    };
  }

  return {
    databaseUrl,
    start,
    whilePostgresIsDown: postgres.whileDown,
    /** Redis comes back empty. */
    async whileRedisIsDown(work: () => Promise<unknown>) {
      await redis.stop();
      await work().finally(async () => (redis = await startRedis(redis.port)));
    },
    async close() {
      await Promise.all(processes.map((each) => each.stop('SIGKILL')));
      await Promise.all([postgres.stop(), redis?.stop()]);
    },
  };
}
