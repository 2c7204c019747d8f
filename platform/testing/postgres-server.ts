import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { readConfig } from '../config.ts';
import { withConnection } from '../connection.ts';
import { Cluster, type ClusterOptions } from '../embedded-postgres/cluster.ts';
import { migrate } from '../migrations/migrate.ts';

const MIGRATED_TEMPLATE = 'migrated';

const urlOfDatabase = (serverUrl: string, name: string) => new URL(`/${name}`, serverUrl).href;

/** Tests and benchmarks follow POSTGRES_BIN, as the product does. */
export const { postgresBin } = readConfig({ POSTGRES_BIN: process.env.POSTGRES_BIN });

/** A throwaway PostgreSQL server in a temporary folder. */
export async function startPostgres({ programs = postgresBin }: ClusterOptions = {}) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'taktful-postgres-'));
  // Older versions of PostgreSQL, run as an account of their own, enter it by its full path.
  if (programs) fs.chmodSync(folder, 0o711);
  // A server whose files vanish shuts itself down, so an interrupted run leaves nothing behind.
  const remove = () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.once('exit', remove);
  const cluster = new Cluster(folder, { durable: false, programs });
  return {
    url: await cluster.start(),
    async whileDown(work: () => Promise<unknown>) {
      await cluster.stop();
      await work().finally(() => cluster.start());
    },
    async stop() {
      await cluster.stop();
      process.off('exit', remove);
      remove();
    },
  };
}

/** The same, with a migrated template that each test copies in a few milliseconds. */
export async function startPostgresWithTemplate() {
  const server = await startPostgres();
  try {
    await withConnection(server.url, (client) =>
      client.query(`CREATE DATABASE ${MIGRATED_TEMPLATE}`),
    );
    await migrate(urlOfDatabase(server.url, MIGRATED_TEMPLATE));
    return server;
  } catch (error) {
    await server.stop();
    throw error;
  }
}

export async function createDatabase(serverUrl: string, { empty = false } = {}) {
  const execute = async (sql: string) => {
    await withConnection(serverUrl, (client) => client.query(sql));
  };
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await execute(`CREATE DATABASE ${name} TEMPLATE ${empty ? 'template0' : MIGRATED_TEMPLATE}`);
  return {
    url: urlOfDatabase(serverUrl, name),
    drop: () => execute(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`),
  };
}
