import type { Database } from '../database.ts';
import type { Log } from '../log.ts';
import type { PlatformConfig } from '../platform.ts';
import type { PlatformEvent, Receiver } from './event.ts';
import { postgresTransport } from './postgres.ts';
import { redisTransport } from './redis.ts';

type Listener = (event: PlatformEvent) => void;

export interface EventBus {
  publish(event: PlatformEvent): Promise<void>;
  /** Returns the function that stops listening. */
  listen(listener: Listener): () => void;
  close(): Promise<void>;
}

export async function openEventBus(
  config: PlatformConfig,
  database: Database,
  log: Log,
): Promise<EventBus> {
  const listeners = new Set<Listener>();
  const deliver = (event: PlatformEvent) => listeners.forEach((listener) => listener(event));
  const receiver: Receiver = {
    onMessage: (message) => deliver(JSON.parse(message) as PlatformEvent),
    onReconnect: () => deliver({ kind: 'gap' }),
    onError: (err) => log.warn({ err }, 'The event bus lost its connection'),
  };
  const transport = await (config.redisUrl === undefined
    ? postgresTransport(config.databaseUrl, database, receiver)
    : redisTransport(config.redisUrl, config.redisPrefix, receiver));

  return {
    publish: (event) => transport.send(JSON.stringify(event)),
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: () => transport.close(),
  };
}
