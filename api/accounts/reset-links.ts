import { siteUrl, type Config } from '../../platform/config.ts';
import type { Prisma } from '../../prisma/generated/client.ts';
import { digestOf, randomToken } from './secrets.ts';

const HOUR_MS = 60 * 60 * 1000;

/** A one-time link with which the account chooses a new password. Only its digest is stored. */
export async function issueResetLink(
  db: Prisma.TransactionClient,
  config: Config,
  { userId, hours }: { userId: string; hours: number },
): Promise<string> {
  const token = randomToken();
  const expiresAt = new Date(Date.now() + hours * HOUR_MS);
  await db.passwordReset.create({ data: { userId, tokenDigest: digestOf(token), expiresAt } });
  return `${siteUrl(config)}/reset-password?token=${token}`;
}
