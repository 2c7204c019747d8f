import type { Db } from '../../platform/database.ts';
import type { Platform } from '../../platform/platform.ts';
import type { Centre, DisplayLink } from '../../prisma/generated/client.ts';
import { digestOf } from '../accounts/secrets.ts';

export function linkOf({ database }: Platform, token: string): Promise<DisplayLink | null> {
  return database.unconfined.displayLink.findUnique({ where: { tokenDigest: digestOf(token) } });
}

/** Reads the centre that a token opens, confined to it. It gives null if the token opens none. */
export async function readByToken<T>(
  platform: Platform,
  token: string,
  work: (db: Db, centre: Centre, link: DisplayLink) => Promise<T>,
): Promise<T | null> {
  const link = await linkOf(platform, token);
  if (!link) return null;
  return platform.database.read({ centreId: link.centreId }, async (db) =>
    work(db, await db.centre.findUniqueOrThrow({ where: { id: link.centreId } }), link),
  );
}
