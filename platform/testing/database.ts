import { createDatabase } from './postgres-server.ts';
import { sharedService } from './shared-services.ts';

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

/** A database of the test's own, with every migration applied unless it is to be `empty`. */
export async function createTestDatabase(options?: { empty: boolean }): Promise<TestDatabase> {
  return createDatabase((await sharedService('postgres')).url, options);
}
