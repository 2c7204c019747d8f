import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { spawnTaktful } from '../../cli/testing/taktful-process.ts';
import { freePort } from '../../platform/free-port.ts';
import { packageRoot } from '../../platform/package-root.ts';
import {
  createDatabase,
  startPostgresWithTemplate,
} from '../../platform/testing/postgres-server.ts';
import { startRedis } from '../../platform/testing/redis-server.ts';

interface Service {
  url?: string;
  stop?(): Promise<unknown>;
}

export async function build(target: string) {
  await promisify(execFile)(process.execPath, ['scripts/build.js', target], { cwd: packageRoot });
}

async function startProduct(services: Services) {
  const [postgres] = await Promise.all([services.get('postgres'), services.get('web-build')]);
  const database = await createDatabase(postgres.url);
  const dataDir = fs.mkdtempSync(path.join(tmpdir(), 'taktful-product-'));
  const port = await freePort();
  const product = spawnTaktful(['start'], {
    PORT: port,
    DATA_DIR: dataDir,
    DATABASE_URL: database.url,
    LOG_LEVEL: 'error',
  });
  await product.ready();
  return {
    url: `http://localhost:${port}`,
    databaseUrl: database.url,
    async stop() {
      const { stdout, stderr } = await product.stop();
      fs.rmSync(dataDir, { recursive: true });
      const logged = [...stdout.split('\n').filter((line) => line.startsWith('{')), stderr];
      if (logged.some(Boolean)) console.error(`The product logged:\n${logged.join('\n')}`);
    },
  };
}

const starters = {
  postgres: startPostgresWithTemplate,
  redis: () => startRedis(),
  'web-build': () => build('web').then(() => ({})),
  product: startProduct,
};

/** What the test files of one run share. Each is started when it is first asked for. */
export class Services {
  readonly #started = new Map<string, Promise<Service>>();
  readonly #running: Service[] = [];

  get(name: string): Promise<Service> {
    if (!this.#started.has(name)) this.#started.set(name, this.#start(name));
    return this.#started.get(name);
  }

  async stop() {
    await Promise.allSettled(this.#started.values());
    for (const service of this.#running.reverse()) await service.stop?.();
  }

  async #start(name: string) {
    const service = await starters[name](this);
    this.#running.push(service);
    return service;
  }
}
