import type { Actor } from '../../platform/centres/change.ts';
import { permits, type Permission } from '../../platform/centres/permissions.ts';
import type { Db } from '../../platform/database.ts';
import type { Platform } from '../../platform/platform.ts';
import type { Viewer } from '../accounts/viewer.ts';
import { ApiError } from './errors.ts';
import { limits } from './limits.ts';
import { Snapshots } from './snapshots.ts';

/** Who is asking, and what they may do. There is one for each request or subscription. */
export class Context {
  // Apollo makes a shallow copy of the context, which would lose `#private` fields.
  readonly platform: Platform;
  private readonly identify: () => Promise<Viewer | null>;
  private readonly snapshots: Snapshots;
  private account: Viewer | null = null;
  private cost = 0;

  private constructor(platform: Platform, identify: () => Promise<Viewer | null>) {
    this.platform = platform;
    this.identify = identify;
    this.snapshots = new Snapshots(platform.database);
  }

  static async open(platform: Platform, identify: () => Promise<Viewer | null>): Promise<Context> {
    const context = new Context(platform, identify);
    await context.renew();
    return context;
  }

  get viewer(): Viewer | null {
    return this.account;
  }

  /** Starts afresh, for a subscription's next message or after the viewer's roles have changed. */
  async renew(): Promise<void> {
    this.account = await this.identify();
    this.cost = 0;
  }

  signedIn(): Viewer {
    if (!this.account) throw new ApiError('UNAUTHENTICATED', 'Sign in first.');
    return this.account;
  }

  /** An outsider gets the same answer whether or not the centre exists. */
  require(centreId: string, permission: Permission): Actor {
    const { id, name, memberships } = this.signedIn();
    const roles = memberships.find((membership) => membership.centreId === centreId)?.roles ?? [];
    if (!permits(roles, permission)) throw forbidden(permission);
    return { id, name, roles };
  }

  /** Reads one snapshot of a centre that the viewer belongs to. */
  read<T>(centreId: string, work: (db: Db) => Promise<T>): Promise<T> {
    const { roles } = this.require(centreId, 'centre:read');
    return this.snapshots.read({ centreId, notes: permits(roles, 'note:read') }, work);
  }

  get isOverspent(): boolean {
    return this.cost > limits.cost;
  }

  /** Nested lists multiply, so the cost of an operation shows only as it runs. */
  spend(cost: number): void {
    this.cost += cost;
    if (!this.isOverspent) return;
    throw new ApiError('LIMIT_EXCEEDED', 'The answer would be too big. Ask for less at once.');
  }
}

export function forbidden(permission: Permission): ApiError {
  return new ApiError('FORBIDDEN', `This needs the permission ${permission} in the centre.`);
}
