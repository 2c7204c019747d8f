import type { IncomingHttpHeaders } from 'node:http';
import { fromNodeHeaders } from 'better-auth/node';
import type { Platform } from '../../platform/platform.ts';
import type { Membership, User } from '../../prisma/generated/client.ts';
import type { Auth } from './auth.ts';

/** The account that a request comes from. */
export interface Viewer extends User {
  readonly memberships: readonly Membership[];
}

export type Identify = (headers: IncomingHttpHeaders) => Promise<Viewer | null>;

export function identifier({ database }: Platform, auth: Auth): Identify {
  return async ({ cookie }) => {
    if (cookie === undefined) return null;
    const session = await auth.api.getSession({ headers: fromNodeHeaders({ cookie }) });
    if (!session) return null;
    return database.unconfined.user.findUnique({
      where: { id: session.user.id },
      include: { memberships: { orderBy: { createdAt: 'asc' } } },
    });
  };
}
