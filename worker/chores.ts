import { prepareShifts } from '../platform/days/schedule.ts';
import type { Platform } from '../platform/platform.ts';
import { underWay } from '../platform/runs/runs.ts';
import { pruneHistory } from './prune-history.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

/** A run is stored first and queued after, and a queue can lose what it holds. */
async function requeueRuns({ database, queues }: Platform): Promise<void> {
  const runs = await database.unconfined.run.findMany({
    where: underWay,
    select: { id: true, centreId: true, queue: true },
    orderBy: { id: 'asc' },
  });
  for (const run of runs) await queues.enqueue(run);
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
export const chores = [requeueRuns, prepareShifts, dropUnusedPictures, pruneHistory];
