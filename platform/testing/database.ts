import { randomUUID } from 'node:crypto';
import { withConnection } from '../connection.ts';
import { MIGRATED_TEMPLATE, urlOfDatabase } from './postgres-server.ts';
import { sharedService } from './shared-services.ts';

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

/** A database of the test's own, with every migration applied unless it is to be `empty`. */
export async function createTestDatabase({ empty = false } = {}): Promise<TestDatabase> {
  const serverUrl = await sharedService('postgres');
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
