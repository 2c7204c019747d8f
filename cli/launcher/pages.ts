import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Duplex } from 'node:stream';
import type Next from 'next';
import type { Config } from '../../platform/config.ts';
import { packageRoot } from '../../platform/package-root.ts';
import { UsageError } from '../usage-error.ts';
import type { Closable } from './shutdown.ts';

export interface Pages extends Closable {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

/** Builds the web app if it is stale. An installed package comes built, and has no build scripts. */
export async function buildPages(signal: AbortSignal): Promise<void> {
  const script = path.join(packageRoot, 'scripts/build.js');
  if (!existsSync(script)) return;
  await new Promise<void>((resolve, reject) => {
    const build = execFile(process.execPath, [script, 'web'], { signal }, (error) => {
      if (error) reject(new UsageError('Taktful cannot start without its web app.'));
      else resolve();
    });
    build.stderr?.pipe(process.stderr);
  });
}

/** The Next.js app in web/. In development it compiles pages as they are asked for. */
export async function openPages(config: Config, development: boolean): Promise<Pages> {
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  const next = createRequire(import.meta.url)('next') as typeof Next.default;
  // Next would take every upgrade on the real server, those of GraphQL too. This one never listens.
  const upgrades = createServer();
  const app = next({
    dir: path.join(packageRoot, 'web'),
    dev: development,
    hostname: config.host,
    port: config.port,
    httpServer: upgrades,
  });
  await app.prepare();
  return {
    handle: app.getRequestHandler(),
    upgrade(request, socket, head) {
      // Only hot reloading has a WebSocket of its own.
      if (!development || !upgrades.emit('upgrade', request, socket, head)) socket.destroy();
    },
    close: () => app.close(),
  };
}
