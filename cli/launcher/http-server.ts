import { once } from 'node:events';
import { createServer } from 'node:http';
import express, { type Response } from 'express';
import type { Config } from '../../platform/config.ts';
import type { Api } from './backend.ts';
import type { Pages } from './pages.ts';
import { bind } from './port.ts';
import { securityHeaders } from './security-headers.ts';
import type { Closable } from './shutdown.ts';

/** Longer than a proxy's usual minute, so that it never reuses a connection that we are closing. */
const KEEP_ALIVE_MS = 65_000;
const DRAIN_MS = 5000;
const RETRY_SECONDS = '2';

interface Handlers {
  api: Pick<Api, 'router' | 'upgrade'>;
  pages: Pages;
}

export interface HttpServer extends Closable {
  port: number;
  /** Until this is called, every request is asked to come back in a moment. */
  serve(handlers: Handlers): void;
  /** Takes no new requests, and gives those in progress a few seconds to finish. */
  drain(): Promise<void>;
}

function comeBackLater(response: Response): void {
  response.status(503).set({ 'Retry-After': RETRY_SECONDS, Refresh: RETRY_SECONDS });
  response.type('text').send('Taktful is starting…\nTaktful se está iniciando…\n');
}

/** Takes the one port that serves the API, its subscriptions and the pages. */
export async function listen(config: Config, development: boolean): Promise<HttpServer> {
  let handlers: Handlers | undefined;
  const inProgress = new Set<Promise<unknown>>();

  const app = express().disable('x-powered-by');
  app.use(securityHeaders({ https: config.publicUrl?.startsWith('https:') ?? false, development }));
  app.get('/livez', (_request, response) => void response.sendStatus(200));
  app.use((request, response, next) => {
    if (!handlers) {
      comeBackLater(response);
      return;
    }
    const { api, pages } = handlers;
    const answered = new Promise((resolve) => response.once('close', resolve));
    inProgress.add(answered);
    void answered.then(() => inProgress.delete(answered));
    api.router(request, response, (error?: unknown) => {
      if (error) next(error);
      else pages.handle(request, response).catch(next);
    });
  });

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, app);
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const handler = request.url?.split('?')[0] === '/graphql' ? handlers?.api : handlers?.pages;
    if (handler) handler.upgrade(request, socket, head);
    else socket.destroy();
  });

  return {
    port: await bind(server, config),
    serve: (ready) => void (handlers = ready),
    async drain() {
      handlers = undefined;
      server.close();
      await Promise.race([Promise.all(inProgress), once(AbortSignal.timeout(DRAIN_MS), 'abort')]);
    },
    close() {
      server.close().closeAllConnections();
      return Promise.resolve();
    },
  };
}
