import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Database } from '../database.ts';
import type { Receiver, Transport } from './event.ts';

const channel = 'taktful_events';
const retryMilliseconds = 500;

export async function postgresTransport(
  connectionString: string,
  database: Database,
  receiver: Receiver,
): Promise<Transport> {
  const closing = new AbortController();

  async function listen(): Promise<pg.Client> {
    const client = new pg.Client({ connectionString, keepAlive: true });
    client.on('error', receiver.onError);
    client.on('notification', ({ payload = '' }) => receiver.onMessage(payload));
    await client.connect();
    await client.query(`LISTEN ${channel}`);
    client.once('end', () => {
      recovery = recover();
    });
    return client;
  }

  async function recover(): Promise<void> {
    while (!closing.signal.aborted) {
      try {
        await sleep(retryMilliseconds, null, { signal: closing.signal });
        listener = await listen();
        receiver.onReconnect();
        return;
      } catch {
        // Still down, which the lost connection has reported already.
      }
    }
  }

  let recovery = Promise.resolve();
  let listener = await listen();
  return {
    async send(message) {
      await database.unconfined.$executeRaw`SELECT pg_notify(${channel}, ${message})`;
    },
    async close() {
      closing.abort();
      await recovery;
      await listener.end();
    },
  };
}
