import type { Impasse, Plan, Prisma } from '../../prisma/generated/client.ts';
import { coincide, overlap, stretchOf, type Stretch } from '../calendar/stretch.ts';
import type { Change } from '../centres/change.ts';
import type { Db } from '../database.ts';
import { problemOf } from '../problems/freeze.ts';
import { dayOf, type Day, type Period } from './day.ts';
import { sameCrew } from './differences.ts';

export function copyPlan(db: Db, plan: Plan, changes: Partial<Plan> & Stretch): Promise<Plan> {
  return db.plan.create({
    data: { ...plan, ...changes, id: undefined } as Prisma.PlanUncheckedCreateInput,
  });
}

/**
 * Fits unpublished plans to the day's present periods. When an absence cuts a period in two, each
 * part starts with the whole's plans, so the part whose crew is unchanged needs no search.
 */
export async function recut({ db, announce }: Change, day: Day): Promise<Day> {
  const { records } = day;
  const plans = records.plans.filter(({ status }) => status === 'PUBLISHED');
  const impasses: Impasse[] = [];
  for (const { line, periods } of day.lines) {
    const stored = records.plans.filter(
      ({ lineId, status }) => lineId === line.id && status !== 'PUBLISHED',
    );
    for (const period of periods) {
      if (period.impasse && fits(period.impasse, period)) impasses.push(period.impasse);
      for (const plan of inheritance(period, stored)) {
        plans.push(coincide(plan, period) ? plan : await copyPlan(db, plan, stretchOf(period)));
      }
    }
  }

  const leftOver = <Row extends { id: string }>(all: Row[], kept: Row[]) =>
    all.filter((row) => !kept.includes(row)).map(({ id }) => id);
  const planIds = leftOver(records.plans, plans);
  const impasseIds = leftOver(records.impasses, impasses);
  if (planIds.length + impasseIds.length === 0 && plans.length === records.plans.length) return day;
  await db.plan.deleteMany({ where: { id: { in: planIds } } });
  await db.impasse.deleteMany({ where: { id: { in: impasseIds } } });
  announce('PLANS');
  return dayOf({ ...records, plans, impasses });
}

function fits(row: Plan | Impasse, period: Period): boolean {
  return sameCrew(problemOf(row), period.problem);
}

/** The plans of one earlier period, of its crew if possible. Others stay on show until replaced. */
function inheritance(period: Period, stored: readonly Plan[]): Plan[] {
  const overlapping = stored.filter((plan) => overlap(plan, period));
  const fitting = overlapping.filter((plan) => fits(plan, period));
  const isSettled = period.published !== null && fits(period.published, period);
  const usable = isSettled ? fitting : overlapping;
  const source = fitting[0] ?? usable[0];
  return usable.filter((plan) => source && coincide(plan, source));
}
