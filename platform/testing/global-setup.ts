import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';
import { packageRoot } from '../package-root.ts';
import { startPostgresWithTemplate } from './postgres-server.ts';
import { startRedis } from './redis-server.ts';

interface Service {
  url?: string;
  stop?(): Promise<void>;
}

async function build(target: string): Promise<Service> {
  await promisify(execFile)(process.execPath, ['scripts/build.js', target], { cwd: packageRoot });
  return {};
}

const starters: Record<string, () => Promise<Service>> = {
  '/postgres': startPostgresWithTemplate,
  '/redis': startRedis,
  '/web-build': () => build('web'),
};

/** Builds dist/, and answers `sharedService` for the test files, which run in other processes. */
export async function setup(project: TestProject) {
  await build('server');
  project.onTestsRerun(async () => void (await build('server')));

  const services = new Map<string, Promise<Service>>();
  const server = createServer(async ({ url: name = '' }, response) => {
    try {
      if (!services.has(name)) services.set(name, starters[name]());
      response.end((await services.get(name))?.url);
    } catch (error) {
      response.writeHead(500).end(String(error));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide(
    'sharedServicesUrl',
    `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
  );

  return async function teardown() {
    server.close();
    server.closeAllConnections();
    for (const started of await Promise.allSettled(services.values())) {
      if (started.status === 'fulfilled') await started.value.stop?.();
    }
  };
}
