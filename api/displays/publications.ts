import { isDeepStrictEqual } from 'node:util';
import { localTime } from '../../platform/calendar/dates.ts';
import { holds, stretchOf, type Stretch } from '../../platform/calendar/stretch.ts';
import type { Db } from '../../platform/database.ts';
import { stationsOf } from '../../platform/days/published.ts';
import type { Centre, Plan } from '../../prisma/generated/client.ts';
import type { Station } from '../../solver/index.ts';

/** A published plan, without anything about how fast it is. */
export interface Publication extends Stretch {
  readonly lineId: string;
  readonly date: string;
  readonly stations: readonly Station[];
  /** The stations that people were working at when this plan replaced them, if any. */
  readonly interrupted: readonly Station[];
}

type PlanRow = Omit<Plan, 'problem'>;

/** In the order of time. A plan that carries on unchanged is one with the plan before it. */
export async function loadPublications(db: Db, centre: Centre, first: string, last: string) {
  const plans = await db.plan.findMany({
    where: { status: 'PUBLISHED', date: { gte: first, lte: last } },
    omit: { problem: true },
    orderBy: [{ date: 'asc' }, { fromMinute: 'asc' }],
  });
  const superseded = await db.plan.findMany({
    where: { status: 'SUPERSEDED', date: last },
    omit: { problem: true },
    orderBy: { publishedAt: 'asc' },
  });

  const publications: Publication[] = [];
  for (const plan of plans) {
    const { lineId, date } = plan;
    const stations = seatingOf(plan);
    const index = publications.findLastIndex((other) => other.lineId === lineId);
    const before = publications[index];
    const follows = before?.date === date && before.untilMinute === plan.fromMinute;
    if (follows && isDeepStrictEqual(before.stations, stations)) {
      publications[index] = { ...before, untilMinute: plan.untilMinute };
    } else {
      const interrupted = seatingOf(interruptedBy(plan, superseded, centre));
      publications.push({ lineId, date, ...stretchOf(plan), stations, interrupted });
    }
  }
  return publications;
}

function seatingOf(plan: PlanRow | undefined): Station[] {
  if (!plan) return [];
  return stationsOf(plan).map(({ number, workers, tasks }) => ({ number, workers, tasks }));
}

function interruptedBy(plan: PlanRow, superseded: readonly PlanRow[], centre: Centre) {
  const rivals = superseded.filter(
    ({ lineId, date }) => lineId === plan.lineId && date === plan.date,
  );
  if (rivals.length === 0 || !plan.publishedAt) return undefined;
  const { date, minute } = localTime(centre, plan.publishedAt);
  if (date !== plan.date || !holds(plan, minute)) return undefined;
  return rivals.findLast((rival) => holds(rival, minute));
}
