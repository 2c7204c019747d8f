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
  // OFFSET keeps the planner from making a join of it, which would read every plan of the line.
  const plans = await db.$queryRaw<Plan[]>`
    SELECT plan.* FROM "Line" line,
      LATERAL (SELECT max(date) AS date FROM "Plan"
        WHERE "lineId" = line.id AND status = 'PUBLISHED' AND date < ${date}) last,
      LATERAL (SELECT * FROM "Plan"
        WHERE "lineId" = line.id AND status = 'PUBLISHED' AND date = last.date OFFSET 0) plan`;
  const holdsLongest = (plan: Plan) =>
    plan === longest(plans.filter(({ lineId }) => lineId === plan.lineId));
  return new Map(plans.filter(holdsLongest).map((plan) => [plan.lineId, plan]));
}
