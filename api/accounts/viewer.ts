import type { IncomingHttpHeaders } from 'node:http';
import { fromNodeHeaders } from 'better-auth/node';
import type { Platform } from '../../platform/platform.ts';
import type { Membership, PrismaClient, User } from '../../prisma/generated/client.ts';
import type { Auth } from './auth.ts';
import { digestOf } from './secrets.ts';

/** The account that a request comes from. */
export interface Viewer extends User {
  readonly memberships: readonly Membership[];
}

export type Identify = (headers: IncomingHttpHeaders) => Promise<Viewer | null>;

const MINUTE_MS = 60_000;

/** By an API token if one is sent, and otherwise by the sign-in's cookie. */
export function identifier({ database: { unconfined: db } }: Platform, auth: Auth): Identify {
  return async ({ authorization, cookie }) => {
    const secret = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    const id = await (secret ? ownerOfToken(db, secret) : ownerOfCookie(auth, cookie));
    if (id === undefined) return null;
    return db.user.findUnique({
      where: { id },
      include: { memberships: { orderBy: { createdAt: 'asc' } } },
    });
  };
}

async function ownerOfCookie(auth: Auth, cookie: string | undefined): Promise<string | undefined> {
  if (cookie === undefined) return undefined;
  return (await auth.api.getSession({ headers: fromNodeHeaders({ cookie }) }))?.user.id;
}

async function ownerOfToken(db: PrismaClient, secret: string): Promise<string | undefined> {
  const where = { tokenDigest: digestOf(secret) };
  const token = await db.apiToken.findUnique({ where });
  if (token && Date.now() - Number(token.lastUsedAt) > MINUTE_MS) {
    await db.apiToken.updateMany({ where, data: { lastUsedAt: new Date() } });
  }
  return token?.userId;
}
