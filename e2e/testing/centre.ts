import type { Page } from 'playwright-core';
import { digestOf, randomToken } from '../../api/accounts/secrets.ts';
import * as seed from '../../api/testing/seed.ts';
import type { Db } from '../../platform/database.ts';
import type { Prisma, Role } from '../../prisma/generated/client.ts';
import { database, newPage, product } from './browser.ts';

export function seedAccount(data: Partial<Prisma.UserCreateInput> = {}) {
  return seed.seedAccount(database.unconfined, { name: 'Marta Soler', ...data });
}

/** A new browser in which the account is signed in. */
export async function pageOf({ cookie }: seed.TestAccount, options = {}): Promise<Page> {
  const page = await newPage(options);
  await page.context().addCookies([{ ...cookie, url: product.url }]);
  return page;
}

/** A centre of the test's own, whose working day is about to begin. */
export async function seedCentre(sketch: seed.CentreSketch = {}) {
  const db = database.unconfined;
  const { centreId, today, staff, id } = await seed.seedCentre(db, {
    name: 'Demo centre',
    timeZone: seed.zoneAtDawn(),
    ...sketch,
  });
  const path = (screen: string) => `/centres/${centreId}/${screen}`;

  return {
    ...(await db.centre.findUniqueOrThrow({ where: { id: centreId } })),
    today,
    staff,
    path,
    /** The id of a seeded line, task or worker, by its name. */
    idOf: id,
    /** Reads or seeds the centre's rows. Open pages are not told. */
    write: <T>(work: (db: Db) => Promise<T>) => database.write({ centreId, notes: true }, work),
    /** Adds a wall display of all lines, and gives its path. */
    async seedDisplay() {
      const token = randomToken();
      await db.displayLink.create({
        data: { centreId, name: 'Hall', tokenDigest: digestOf(token) },
      });
      return `/display/${token}`;
    },
    /** Opens a screen as a new member of staff with these roles, or with all of them. */
    async open(screen: string, ...roles: Role[]): Promise<Page> {
      const account = await seedAccount();
      await db.membership.create({
        data: { centreId, userId: account.id, roles: roles.length > 0 ? roles : seed.roles },
      });
      const page = await pageOf(account);
      await page.goto(path(screen));
      return page;
    },
  };
}
