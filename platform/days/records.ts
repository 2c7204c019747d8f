import type { Centre } from '../../prisma/generated/client.ts';
import { absencesDuring, occursOn } from '../calendar/absences.ts';
import { localTime } from '../calendar/dates.ts';
import { shiftOf } from '../calendar/stretch.ts';
import type { Db } from '../database.ts';
import { isEmployed, loadLines } from '../problems/freeze.ts';
import { isInForce } from '../problems/rules.ts';
import { lastPublished } from './published.ts';

export type DayRecords = Awaited<ReturnType<typeof loadRecords>>;

/** All that one day of a centre is worked out from, in a fixed number of statements. */
export async function loadRecords(db: Db, centre: Centre, date: string) {
  const byId = { id: 'asc' } as const;
  const workers = await db.worker.findMany({
    orderBy: { name: 'asc' },
    include: {
      absences: { where: absencesDuring(date, date), orderBy: byId },
      placements: { where: { date }, orderBy: byId },
    },
  });
  const rules = await db.rule.findMany({
    orderBy: byId,
    include: { waivers: { where: { date } } },
  });
  const now = localTime(centre);
  return {
    centre,
    date,
    now,
    isOver: date < now.date,
    shift: shiftOf(centre),
    lines: await loadLines(db, { archivedAt: null }),
    workers: workers.filter((worker) => isEmployed(worker, date)),
    absences: workers
      .flatMap(({ absences }) => absences)
      .filter((absence) => occursOn(absence, date)),
    placements: workers.flatMap(({ placements }) => placements),
    /** In force, and not set aside for the day. */
    rules: rules.filter((rule) => isInForce(rule, date) && rule.waivers.length === 0),
    rulesSetAside: rules.filter(({ waivers }) => waivers.length > 0),
    plans: await db.plan.findMany({
      where: { date, status: { not: 'SUPERSEDED' } },
      orderBy: byId,
    }),
    impasses: await db.impasse.findMany({ where: { date }, orderBy: byId }),
    runs: await db.run.findMany({ where: { date, replaced: false }, orderBy: byId }),
    baselines: await db.baseline.findMany(),
    lastPublished: await lastPublished(db, date),
  };
}
