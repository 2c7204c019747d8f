import { DAY_MS } from '../platform/calendar/dates.ts';
import { prepareShifts } from '../platform/days/schedule.ts';
import type { Platform } from '../platform/platform.ts';
import { underWay } from '../platform/runs/runs.ts';
import { pruneHistory } from './prune-history.ts';

/** A run is stored first and queued after, and a queue can lose what it holds. */
async function requeueRuns({ database, queues }: Platform): Promise<void> {
  const runs = await database.unconfined.run.findMany({
    where: underWay,
    select: { id: true, centreId: true, queue: true, kind: true },
    orderBy: { id: 'asc' },
  });
  const counts = new Map<string, number>();
  for (const run of runs) {
    const key = `${run.queue} ${run.centreId}`;
    const ahead = counts.get(key) ?? 0;
    counts.set(key, ahead + 1);
    await queues.enqueue({ ...run, ahead });
  }
}

/** The event that stops a search can be lost too. */
async function repeatCancellations({ database, events }: Platform): Promise<void> {
  const runs = await database.unconfined.run.findMany({
    where: { status: 'RUNNING', cancelRequested: true },
    select: { id: true },
  });
  for (const { id: runId } of runs) await events.publish({ kind: 'interrupt', runId });
}

/** A picture is uploaded before its form is saved, so a young one may yet be used. */
async function dropUnusedPictures({ database }: Platform): Promise<void> {
  await database.unconfined.picture.deleteMany({
    where: {
      createdAt: { lt: new Date(Date.now() - DAY_MS) },
      workers: { none: {} },
      tasks: { none: {} },
    },
  });
}

/** What every job runner does every few seconds. Each is safe to repeat, also at the same time. */
export const chores = [
  requeueRuns,
  repeatCancellations,
  prepareShifts,
  dropUnusedPictures,
  pruneHistory,
];
