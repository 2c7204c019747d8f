import { randomUUID } from 'node:crypto';
import { sharedService } from './shared-services.ts';

/** A corner of the run's Redis that no other test uses. */
async function createTestRedis() {
  return {
    redisUrl: process.env.REDIS_URL ?? (await sharedService('redis')).url,
    redisPrefix: `test-${randomUUID()}`,
  };
}

/**
 * The settings that put a test's queue and events on Redis under `npm test -- --mode redis` or
 * when REDIS_URL is set. Otherwise there are none, and both stay on PostgreSQL.
 */
export async function redisSettingsOfThisRun(): Promise<{
  redisUrl?: string;
  redisPrefix?: string;
}> {
  return process.env.MODE === 'redis' || process.env.REDIS_URL ? createTestRedis() : {};
}
