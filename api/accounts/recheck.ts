import { passOn } from '../../platform/centres/pass-on.ts';
import type { Platform } from '../../platform/platform.ts';

/** Makes subscriptions in an account's centres check their sign-in again, which ends a revoked one. */
export async function recheckSubscriptions(
  { database, events, log }: Platform,
  userId: string,
): Promise<void> {
  for (const { centreId } of await database.unconfined.membership.findMany({ where: { userId } })) {
    await passOn(log, events.publish({ kind: 'change', centreId, topics: ['STAFF'] }));
  }
}
