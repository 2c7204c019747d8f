import { once } from 'node:events';
import { createServer } from 'node:http';
import express from 'express';
import { collectDefaultMetrics } from 'prom-client';
import { withConnection } from '../../platform/connection.ts';
import { registry } from '../../platform/metrics.ts';
import type { PlatformConfig } from '../../platform/platform.ts';
import { bind } from './port.ts';
import type { Closable } from './shutdown.ts';

/** Metrics have a port of their own, which a proxy does not publish. A job runner has no other. */
export async function serveMonitor(config: PlatformConfig, port: number): Promise<Closable> {
  collectDefaultMetrics({ register: registry });
  const app = express()
    .disable('x-powered-by')
    .get('/livez', (_request, response) => void response.sendStatus(200))
    .get('/healthz', async (_request, response) => {
      const reached = withConnection(config.databaseUrl, (client) => client.query('SELECT 1'));
      response.sendStatus((await reached.then(Boolean, () => false)) ? 200 : 503);
    })
    .get('/metrics', async (_request, response) => {
      response.type(registry.contentType).send(await registry.metrics());
    });
  const server = createServer(app);
  await bind(server, { host: config.host, port, setting: 'MONITOR_PORT' });
  return { close: () => once(server.close(), 'close') };
}
