import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { createAccount } from '../../api/accounts/credentials.ts';
import type { Db } from '../../platform/database.ts';
import { seedDemo } from '../../prisma/demo/seed.ts';
import { type Prisma, Role } from '../../prisma/generated/client.ts';
import { database, newPage, product } from './browser.ts';

export async function seedAccount({ name = 'Marta Soler', isOperator = false } = {}) {
  const account = { name, email: `${randomUUID()}@example.org`, password: randomUUID() };
  const { id } = await createAccount(database.unconfined, { ...account, isOperator });
  return { id, ...account };
}

/** A new browser in which the account is signed in. */
export async function pageOf({ email, password }): Promise<Page> {
  const page = await newPage();
  const response = await page.request.post('/auth/sign-in/email', {
    data: { email, password },
    headers: { origin: product.url },
  });
  expect(response.status()).toBe(200);
  return page;
}

/** A zone in which it is now between six and seven in the morning, before the shift. */
function zoneAtDawn(): string {
  const hoursAhead = ((6 - new Date().getUTCHours() + 35) % 24) - 11;
  // These zones' signs are the opposite of their offsets.
  return `Etc/GMT${hoursAhead > 0 ? '-' : '+'}${Math.abs(hoursAhead)}`;
}

type CentreOptions = Partial<Prisma.CentreCreateInput> & { demo?: boolean };

/** A centre of the test's own, empty or with the demo's data. Its working day is about to begin. */
export async function seedCentre({ demo = false, ...settings }: CentreOptions = {}) {
  const centre = await database.unconfined.centre.create({
    data: {
      name: 'Demo centre',
      timeZone: zoneAtDawn(),
      workingDays: [1, 2, 3, 4, 5, 6, 7],
      ...settings,
    },
  });
  const centreId = centre.id;
  const path = (screen: string) => `/centres/${centreId}/${screen}`;
  const write = <T>(work: (db: Db) => Promise<T>) =>
    database.write({ centreId, notes: true }, work);
  if (demo) await write((db) => seedDemo(db, centre));

  return {
    ...centre,
    today: new Date().toLocaleDateString('sv', { timeZone: centre.timeZone }),
    path,
    /** Reads or seeds the centre's rows. Open pages are not told. */
    write,
    /** Opens a screen as a new member of staff with these roles, or with all of them. */
    async open(screen: string, ...roles: Role[]): Promise<Page> {
      const account = await seedAccount();
      await database.unconfined.membership.create({
        data: { centreId, userId: account.id, roles: roles.length ? roles : Object.values(Role) },
      });
      const page = await pageOf(account);
      await page.goto(path(screen));
      return page;
    },
  };
}
