import { once } from 'node:events';
import { createServer } from 'node:http';
import { withConnection } from '../../platform/connection.ts';
import type { PlatformConfig } from '../../platform/platform.ts';
import { bind } from './port.ts';
import type { Closable } from './shutdown.ts';

/** /healthz for a process that serves nothing else: 200 while it can reach the database. */
export async function serveHealth(config: PlatformConfig, port: number): Promise<Closable> {
  const server = createServer(({ url }, response) => {
    if (url !== '/healthz') {
      response.writeHead(404).end();
      return;
    }
    withConnection(config.databaseUrl, (client) => client.query('SELECT 1')).then(
      () => response.end('ok'),
      () => response.writeHead(503).end(),
    );
  });
  await bind(server, { host: config.host, port });
  return { close: () => once(server.close(), 'close') };
}
