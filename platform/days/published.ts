import type { Plan, Prisma } from '../../prisma/generated/client.ts';
import type { TimedStation } from '../../solver/index.ts';
import { longest } from '../calendar/stretch.ts';
import type { Db } from '../database.ts';

export function stationsOf(plan: { readonly stations: Prisma.JsonValue }): TimedStation[] {
  return plan.stations as unknown as TimedStation[];
}

export function cycleTimeOf(plan: Pick<Plan, 'stations'>): number {
  return Math.max(0, ...stationsOf(plan).map(({ time }) => time));
}

/** For each line, the plan that held longest on the last day before `date` that has any. */
export async function lastPublished(db: Db, date: string): Promise<Map<string, Plan>> {
  const plans = await db.$queryRaw<Plan[]>`
    SELECT plan.* FROM "Line" line
    CROSS JOIN LATERAL (
      SELECT max(date) AS date FROM "Plan"
      WHERE "centreId" = line."centreId" AND "lineId" = line.id
        AND status = 'PUBLISHED' AND date < ${date}
    ) last
    JOIN "Plan" plan ON plan."centreId" = line."centreId" AND plan."lineId" = line.id
      AND plan.status = 'PUBLISHED' AND plan.date = last.date`;
  const holdsLongest = (plan: Plan) =>
    plan === longest(plans.filter(({ lineId }) => lineId === plan.lineId));
  return new Map(plans.filter(holdsLongest).map((plan) => [plan.lineId, plan]));
}
