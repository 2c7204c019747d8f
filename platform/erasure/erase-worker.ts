import { randomUUID } from 'node:crypto';
import type { Change } from '../centres/change.ts';
import type { Db } from '../database.ts';
import { replaceRuns, underWay } from '../runs/runs.ts';
import { nameRemover } from './names.ts';
import { rewriteRows } from './rewrite-rows.ts';
import { withoutWorker } from './traces.ts';

/**
 * Removes a worker from every table of the centre. It is safe to repeat, and for an id that names
 * nobody. Past plans keep the worker's station, under an id that leads nowhere.
 */
export async function eraseWorker(change: Change, workerId: string): Promise<void> {
  const { db } = change;
  await db.erasure.createMany({
    data: { centreId: change.centre.id, workerId },
    skipDuplicates: true,
  });
  const worker = await db.worker.findUnique({ where: { id: workerId } });
  if (!worker) return;

  await stopRunsAbout(change, workerId);
  // Foreign keys take their times, timings, absences, placements, rules and notes along.
  await db.worker.delete({ where: { id: workerId } });
  if (worker.pictureId) await dropUnusedPicture(db, worker.pictureId);
  await db.auditEntry.updateMany({
    where: { workerIds: { equals: [workerId] } },
    data: { details: {} },
  });

  const { clues, removeName } = nameRemover(worker.name, await namesInCentre(db));
  const trace = { workerId, standInId: randomUUID(), removeName };
  await rewriteRows(db, [workerId, ...clues], (table, row) => withoutWorker(table, row, trace));
  change.announce('WORKERS', 'TIMES', 'RULES', 'ABSENCES', 'PLANS', 'RUNS', 'DESIGN');
}

export async function dropUnusedPicture(db: Db, id: string): Promise<void> {
  await db.picture.deleteMany({ where: { id, workers: { none: {} }, tasks: { none: {} } } });
}

async function namesInCentre(db: Db): Promise<string[]> {
  const rows = await db.$queryRaw<{ name: string }[]>`
    SELECT name FROM "Worker" UNION SELECT name FROM "User"
    UNION SELECT name FROM "Line" UNION SELECT name FROM "Task"`;
  return rows.map(({ name }) => name);
}

/** A search that is under way would write the worker back with its answer. */
async function stopRunsAbout(change: Change, workerId: string): Promise<void> {
  const runs = await change.db.run.findMany({
    where: underWay,
    select: { id: true, status: true, question: true },
  });
  await replaceRuns(
    change,
    runs.filter(({ question }) => JSON.stringify(question).includes(workerId)),
  );
}
