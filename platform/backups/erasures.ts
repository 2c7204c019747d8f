import { changeCentre } from '../centres/change.ts';
import { deleteCentre } from '../centres/deletion.ts';
import { eraseWorker } from '../erasure/erase-worker.ts';
import { OperatorError } from '../operator-error.ts';
import type { Platform } from '../platform.ts';
import { readBatches, type Batch } from './backup-file.ts';

/** What has been erased or deleted for good, and must not come back with an older backup. */
export interface Erasures {
  /** Each erased worker's centre, by the worker's id. */
  readonly workers: Map<string, string>;
  readonly centres: Set<string>;
}

function note({ workers, centres }: Erasures, { table, columns, rows }: Batch): void {
  for (const row of rows) {
    const value = (column: string) => row[columns.indexOf(column)] ?? '';
    if (table === 'Erasure') workers.set(value('workerId'), value('centreId'));
    if (table === 'DeletedCentre') centres.add(value('id'));
  }
}

/** The erasures that these backups record. A damaged one gives what it has before the damage. */
export async function erasuresIn(files: readonly string[]): Promise<Erasures> {
  const erasures: Erasures = { workers: new Map(), centres: new Set() };
  for (const file of files) {
    try {
      for await (const batch of readBatches(file)) note(erasures, batch);
    } catch (error) {
      if (!(error instanceof OperatorError)) throw error;
    }
  }
  return erasures;
}

/** Erases again, and counts the people and centres that had come back. */
export async function repeatErasures(platform: Platform, { workers, centres }: Erasures) {
  const db = platform.database.unconfined;
  const repeated = {
    workers: await db.worker.count({ where: { id: { in: [...workers.keys()] } } }),
    centres: await db.centre.count({ where: { id: { in: [...centres] } } }),
  };
  for (const centreId of centres) await deleteCentre(platform, centreId);
  for (const [workerId, centreId] of workers) {
    if ((await db.centre.count({ where: { id: centreId } })) === 0) continue;
    await changeCentre(platform, { centreId, action: 'restore' }, (change) =>
      eraseWorker(change, workerId),
    );
  }
  return repeated;
}
