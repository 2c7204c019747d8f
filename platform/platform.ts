import type { Config } from './config.ts';
import { Database } from './database.ts';
import { openEventBus, type EventBus } from './events/event-bus.ts';
import { createLog, type Log } from './log.ts';
import { openQueues, type Queues } from './runs/queues.ts';

export type PlatformConfig = Config & { readonly databaseUrl: string };

/** What the API and the job runner share. */
export interface Platform {
  readonly config: PlatformConfig;
  readonly log: Log;
  readonly database: Database;
  readonly events: EventBus;
  readonly queues: Queues;
  close(): Promise<void>;
}

/** Connects to a database that is migrated already. */
export async function openPlatform(
  config: PlatformConfig,
  log = createLog(config.logLevel),
): Promise<Platform> {
  const database = new Database(config.databaseUrl, log);
  const events = await openEventBus(config, database, log);
  const queues = await openQueues(config, log);
  return {
    config,
    log,
    database,
    events,
    queues,
    async close() {
      await queues.close();
      await events.close();
      await database.close();
    },
  };
}
