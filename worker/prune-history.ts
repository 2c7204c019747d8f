import { addMonths, DAY_MS, localTime, startOfDay } from '../platform/calendar/dates.ts';
import { changeCentre, type Change } from '../platform/centres/change.ts';
import type { Platform } from '../platform/platform.ts';
import { underWay } from '../platform/runs/runs.ts';

/** Few enough for the other chores not to wait. The rest follow in the next rounds. */
const CENTRES_PER_ROUND = 20;

async function prune({ db, centre }: Change): Promise<void> {
  if (centre.historyMonths === null) return;
  const firstKept = addMonths(localTime(centre).date, -centre.historyMonths);
  const earlierDay = { where: { date: { lt: firstKept } } };
  const createdAt = { lt: startOfDay(centre, firstKept) };
  await db.plan.deleteMany(earlierDay);
  await db.impasse.deleteMany(earlierDay);
  await db.placement.deleteMany(earlierDay);
  await db.waiver.deleteMany(earlierDay);
  await db.absence.deleteMany({ where: { endsOn: { lt: firstKept } } });
  // A study or a rule's trial is about no day, and goes with its run.
  await db.run.deleteMany({
    where: { OR: [earlierDay.where, { date: null, createdAt }], NOT: underWay },
  });
  await db.auditEntry.deleteMany({ where: { createdAt } });
  await db.centre.update({ where: { id: centre.id }, data: { prunedAt: new Date() } });
}

/** Once a day, deletes what is older than a centre wants to keep. */
export async function pruneHistory(platform: Platform): Promise<void> {
  const due = await platform.database.unconfined.centre.findMany({
    where: {
      historyMonths: { not: null },
      OR: [{ prunedAt: null }, { prunedAt: { lt: new Date(Date.now() - DAY_MS) } }],
    },
    select: { id: true },
    take: CENTRES_PER_ROUND,
  });
  for (const { id } of due) await changeCentre(platform, { centreId: id, action: 'prune' }, prune);
}
