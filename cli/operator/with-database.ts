import { readConfig } from '../../platform/config.ts';
import { Cluster } from '../../platform/embedded-postgres/cluster.ts';
import type { PlatformConfig } from '../../platform/platform.ts';
import { openDatabase } from '../launcher/database.ts';
import { UsageError } from '../usage-error.ts';

interface Errand {
  /** The command, as another process that wants the database is told. */
  name: string;
  /** It replaces the data, so it may start from none, and nothing else may be using it. */
  replaces?: boolean;
}

/** Does an operator's errand on the database, which is started for the while if it is not running. */
export async function withDatabase(
  { name, replaces = false }: Errand,
  work: (settings: PlatformConfig) => Promise<void>,
): Promise<void> {
  const config = readConfig(process.env);
  if (!replaces && !config.databaseUrl && !new Cluster(config.dataDir).exists) {
    throw new UsageError(
      `There is no data in ${config.dataDir}. Set DATA_DIR or DATABASE_URL as you do for taktful start.`,
    );
  }
  const database = await openDatabase(config, { name, exclusive: replaces });
  try {
    await work({ ...config, databaseUrl: database.url });
  } finally {
    await database.close();
  }
}
