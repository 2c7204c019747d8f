import { setTimeout as sleep } from 'node:timers/promises';
import { roles, seedAccount, seedCentre, zoneAtDawn } from '../../api/testing/seed.ts';
import { addDays } from '../../platform/calendar/dates.ts';
import { underWay } from '../../platform/runs/runs.ts';
import type { PrismaClient } from '../../prisma/generated/client.ts';
import type { Installation } from './installation.ts';
import { Supervisor, type Seat } from './supervisor.ts';

/** What a centre's copy is made from, each table after those that it refers to. */
const TABLES = 'Centre Line Task Precedence Worker TaskTime Rule RuleNote Absence Plan';
const UUID = '([0-9a-f]{8}-[0-9a-f-]{19})[0-9a-f]{8}';

export async function searchesEnd(db: PrismaClient): Promise<void> {
  while ((await db.run.count({ where: underWay })) > 0) await sleep(250);
}

/** Demo centres that published a plan for each line on each weekday of the past year. */
export async function seedCentres(installation: Installation, count: number) {
  const { db } = installation;
  const original = await demoWithOneDay(installation);
  const seats: [Seat, ...Seat[]] = [original];
  for (const table of TABLES.split(' ')) await copyRows(db, table, original.centreId, count - 1);
  const copies = await db.centre.findMany({ where: { id: { not: original.centreId } } });
  for (const { id: centreId } of copies) {
    const { id: userId, cookie } = await seedAccount(db);
    await db.membership.create({ data: { centreId, userId, roles } });
    seats.push({ ...original, centreId, cookie });
  }
  await db.run.deleteMany();
  await spreadOverYear(db, original.date);
  await db.$executeRaw`VACUUM ANALYZE`;
  await db.$executeRaw`CHECKPOINT`;
  return seats;
}

/** The product itself plans and publishes tomorrow, so the rows are as it stores them. */
async function demoWithOneDay({ url, db }: Installation): Promise<Seat> {
  const { centreId, today, staff } = await seedCentre(db, { demo: true, timeZone: zoneAtDawn() });
  const seat = { centreId, date: today, cookie: staff.ALL.cookie };
  const supervisor = new Supervisor(url, seat);
  await supervisor.change('DayPrepare', { date: addDays(today, 1) });
  await searchesEnd(db);
  const plans = await db.plan.findMany({ where: { chosen: true } });
  await supervisor.change('PlanPublish', { planIds: plans.map(({ id }) => id) });
  await searchesEnd(db);
  return seat;
}

/** Each copy has its number at the end of every id, also within stored problems and plans. */
async function copyRows(db: PrismaClient, table: string, centreId: string, copies: number) {
  await db.$executeRawUnsafe(
    `INSERT INTO "${table}" SELECT copy.*
     FROM "${table}" original, generate_series(1, $2::int) number,
       jsonb_populate_record(NULL::"${table}", regexp_replace(
         to_jsonb(original)::text, '${UUID}', '\\1' || 'c' || lpad(number::text, 7, '0'), 'g'
       )::jsonb) copy
     WHERE original."${table === 'Centre' ? 'id' : 'centreId'}" = $1`,
    centreId,
    copies,
  );
}

/** Replaces tomorrow's plans with a copy for each past weekday, in the order of time. */
function spreadOverYear(db: PrismaClient, today: string) {
  return db.$executeRaw`
    WITH tomorrow AS (DELETE FROM "Plan" RETURNING *)
    INSERT INTO "Plan" SELECT copy.*
    FROM generate_series(${today}::date - 364, ${today}::date - 1, '1 day') day, tomorrow,
      jsonb_populate_record(ROW(tomorrow.*)::"Plan", jsonb_build_object(
        'id', to_char(day, '00YYMMDD') || substr(tomorrow.id, 9),
        'date', to_char(day, 'YYYY-MM-DD')
      )) copy
    WHERE extract(isodow FROM day) <= 5`;
}
