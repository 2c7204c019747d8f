import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { TestProject } from 'vitest/node';
import { build, Services } from './services.ts';

/** Builds dist/, and answers `sharedService` for the test files, which run in other processes. */
export async function setup(project: TestProject) {
  await build('server');
  project.onTestsRerun(() => build('server'));

  const services = new Services();
  const server = createServer(({ url = '' }, response) => {
    services.get(url.slice(1)).then(
      (service) => response.end(JSON.stringify(service)),
      (error) => response.writeHead(500).end(String(error)),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide(
    'sharedServicesUrl',
    `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
  );

  return async function teardown() {
    server.close().closeAllConnections();
    await services.stop();
  };
}
