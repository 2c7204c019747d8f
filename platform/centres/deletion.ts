import type { Platform } from '../platform.ts';
import { underWay } from '../runs/runs.ts';
import { passOn } from './pass-on.ts';

/** Deletes a centre with all of its data, and the accounts that belonged to it alone. */
export async function deleteCentre({ database, events, log }: Platform, centreId: string) {
  const runs = await database.writeUnconfined(centreId, async (db) => {
    const running = await db.run.findMany({
      where: { centreId, ...underWay },
      select: { id: true },
    });
    await db.user.deleteMany({
      where: { isOperator: false, memberships: { some: { centreId }, every: { centreId } } },
    });
    await db.centre.deleteMany({ where: { id: centreId } });
    await db.deletedCentre.createMany({ data: { id: centreId }, skipDuplicates: true });
    return running;
  });
  await passOn(log, events.publish({ kind: 'change', centreId, topics: ['STAFF'] }));
  for (const { id: runId } of runs) await passOn(log, events.publish({ kind: 'interrupt', runId }));
}
