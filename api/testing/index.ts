import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { afterAll } from 'vitest';
import { readConfig } from '../../platform/config.ts';
import { createLog } from '../../platform/log.ts';
import { openPlatform } from '../../platform/platform.ts';
import { createTestDatabase } from '../../platform/testing/database.ts';
import { redisSettingsOfThisRun } from '../../platform/testing/redis.ts';
import { startJobRunner } from '../../worker/job-runner.ts';
import { createApi } from '../server.ts';
import { TestClient, type Credentials } from './client.ts';
import { seedCentre, type CentreSketch, type TestCentre } from './seed.ts';

export { codesOf, TestClient } from './client.ts';
export * from './seed.ts';

export type TestApi = Awaited<ReturnType<typeof startTestApi>>;

/** The API on a database of its own, until the file's tests end. Await it at the top of the file. */
export async function startTestApi({ jobRunner = false, env = {} } = {}) {
  const database = await createTestDatabase();
  const app = express();
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const url = `http://127.0.0.1:${port}`;

  const logged: string[] = [];
  const log = createLog('debug', {
    write(line) {
      logged.push(line);
      if (JSON.parse(line).level >= 50) console.error(line);
    },
  });
  const config = { ...readConfig(env), ...(await redisSettingsOfThisRun()), port };
  const platform = await openPlatform({ ...config, databaseUrl: database.url }, log);
  const api = await createApi(platform);
  app.use(api.router);
  server.on('upgrade', api.upgrade);
  const runner = jobRunner ? startJobRunner(platform) : undefined;

  afterAll(async () => {
    await runner?.close();
    await api.close();
    server.closeAllConnections();
    server.close();
    await platform.close();
    await database.drop();
  });

  const db = platform.database.unconfined;
  const client = (account?: Credentials, centreId?: string) =>
    new TestClient(url, account, centreId);
  return {
    url,
    api,
    platform,
    /** Sees every centre. */
    db,
    /** Every line of the log. */
    logged,
    client,
    async seedCentre(sketch?: CentreSketch) {
      const centre = await seedCentre(db, sketch);
      const as = (role: keyof TestCentre['staff']) => client(centre.staff[role], centre.centreId);
      return { ...centre, as };
    },
  };
}
