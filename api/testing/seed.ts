import { createHmac, randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import { localTime } from '../../platform/calendar/dates.ts';
import { ruleColumns } from '../../platform/problems/rules.ts';
import { seedDemo } from '../../prisma/demo/seed.ts';
import { Role, type Prisma, type PrismaClient } from '../../prisma/generated/client.ts';
import type { Rule } from '../../solver/index.ts';
import { randomToken, sharedSecret } from '../accounts/secrets.ts';

export const roles = Object.values(Role);

const password = 'a test password';
let passwordHash: Promise<string> | undefined;

export type TestAccount = Awaited<ReturnType<typeof seedAccount>>;

/** An account with a session, whose `cookie` spares a test the slow check of the password. */
export async function seedAccount(db: PrismaClient, data: Partial<Prisma.UserCreateInput> = {}) {
  const user = await db.user.create({
    data: { name: 'Somebody', email: `${randomUUID()}@example.test`, ...data },
  });
  const userId = user.id;
  const hash = await (passwordHash ??= hashPassword(password));
  await db.account.create({
    data: { userId, accountId: userId, providerId: 'credential', password: hash },
  });
  const token = randomToken();
  await db.session.create({ data: { userId, token, expiresAt: new Date(Date.now() + 1e9) } });
  const secret = await sharedSecret(db, 'auth');
  const signature = createHmac('sha256', secret).update(token).digest('base64');
  const cookie = {
    name: 'taktful.session_token',
    value: encodeURIComponent(`${token}.${signature}`),
  };
  return { ...user, password, cookie };
}

export interface LineSketch extends Partial<Prisma.LineCreateManyInput> {
  name: string;
  /** Each task's predecessors. */
  tasks: Record<string, string[]>;
  /** Times in the order of `tasks`; null is "cannot do". A worker's first line is their home line. */
  workers: Record<string, (number | null | undefined)[]>;
  /** With names for ids. */
  rules?: Rule[];
}

/** With all three present the best cycle time is 20. Only Ana can solder. */
export const lampLine: LineSketch = {
  name: 'Lamp',
  tasks: { Base: [], Solder: ['Base'], Shade: ['Solder'], Pack: ['Shade'] },
  workers: { Ana: [12, 20, 15, 15], Ben: [10, null, 14, 16], Cai: [25, null, 9, 10] },
};

/** A zone in which it is now between six and seven in the morning, before the shift. */
export function zoneAtDawn(): string {
  const hoursAhead = ((6 - new Date().getUTCHours() + 35) % 24) - 11;
  // These zones' signs are the opposite of their offsets.
  return `Etc/GMT${hoursAhead > 0 ? '-' : '+'}${Math.abs(hoursAhead)}`;
}

export interface CentreSketch extends Partial<Prisma.CentreCreateManyInput> {
  lines?: LineSketch[];
  demo?: boolean;
}

export type TestCentre = Awaited<ReturnType<typeof seedCentre>>;

/** A centre that is open every day, with one account for each role and one for `ALL` of them. */
export async function seedCentre(db: PrismaClient, sketch: CentreSketch = {}) {
  const { lines = [], demo = false, ...settings } = sketch;
  const centre = await db.centre.create({
    data: {
      name: 'Test centre',
      timeZone: 'Europe/Madrid',
      workingDays: [1, 2, 3, 4, 5, 6, 7],
      // Keeps the scheduled proposals away from tests that do not ask for them.
      preparedOn: '9999-12-31',
      ...settings,
    },
  });
  const centreId = centre.id;
  const staff = {} as Record<Role | 'ALL', TestAccount>;
  for (const role of [...roles, 'ALL'] as const) {
    staff[role] = await seedAccount(db, { name: `Test ${role.toLowerCase()}` });
    await db.membership.create({
      data: { centreId, userId: staff[role].id, roles: role === 'ALL' ? roles : [role] },
    });
  }
  if (demo) await seedDemo(db, centre);
  for (const line of lines) await seedLine(db, centreId, line);
  const id = await idsByName(db, centreId);
  return { centreId, today: localTime(centre).date, staff, id };
}

async function seedLine(db: PrismaClient, centreId: string, sketch: LineSketch) {
  const { tasks, workers, rules = [], ...settings } = sketch;
  const { id: lineId } = await db.line.create({ data: { ...settings, centreId } });
  const taskNames = Object.keys(tasks);
  await db.task.createMany({
    data: taskNames.map((name, position) => ({ centreId, lineId, name, position })),
  });
  await db.worker.createMany({
    data: Object.keys(workers).map((name) => ({ centreId, name, homeLineId: lineId })),
    skipDuplicates: true,
  });
  const id = await idsByName(db, centreId, lineId);
  await db.precedence.createMany({
    data: Object.entries(tasks).flatMap(([task, after]) =>
      after.map((before) => ({ centreId, beforeId: id(before), afterId: id(task) })),
    ),
  });
  await db.taskTime.createMany({
    data: Object.entries(workers).flatMap(([worker, times]) =>
      times.flatMap((seconds, index) => {
        const kind = seconds === null ? ('CANNOT_DO' as const) : ('MEASURED' as const);
        const pair = { centreId, workerId: id(worker), taskId: id(taskNames[index] ?? '') };
        return seconds === undefined ? [] : [{ ...pair, kind, seconds }];
      }),
    ),
  });
  for (const rule of rules) {
    const columns = ruleColumns(rule);
    for (const key of ['workerId', 'otherWorkerId', 'taskId', 'otherTaskId'] as const) {
      columns[key] &&= id(columns[key]);
    }
    await db.rule.create({ data: { ...columns, centreId, lineId } });
  }
}

async function idsByName(db: PrismaClient, centreId: string, lineId?: string) {
  const rows = [
    ...(await db.line.findMany({ where: { centreId } })),
    ...(await db.task.findMany({ where: { centreId, lineId } })),
    ...(await db.worker.findMany({ where: { centreId } })),
  ];
  return (name: string): string => {
    const row = rows.find((candidate) => candidate.name === name);
    if (!row) throw new Error(`No line, task or worker is named "${name}".`);
    return row.id;
  };
}
