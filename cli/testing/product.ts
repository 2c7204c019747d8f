import { Cluster } from '../../platform/embedded-postgres/cluster.ts';
import { sharedService } from '../../platform/testing/shared-services.ts';

/**
 * The built product, started once for all of a run's browser tests. Await it at the top of a test
 * file, where a first build meets no time limit. With E2E_URL, tests use the `npm run dev` at that
 * address instead, whose data is in E2E_DATA_DIR (./data).
 */
export async function productUnderTest(): Promise<{ url: string; databaseUrl: string }> {
  const { E2E_URL: url, E2E_DATA_DIR: dataDir = 'data' } = process.env;
  if (!url) return sharedService('product');

  const databaseUrl = await new Cluster(dataDir).runningUrl();
  if (!databaseUrl) throw new Error(`No database is running in ${dataDir}. Set E2E_DATA_DIR.`);
  return { url, databaseUrl };
}
