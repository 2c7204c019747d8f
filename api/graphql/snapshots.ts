import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Confinement, Database, Db } from '../../platform/database.ts';

interface Read {
  readonly run: (db: Db) => Promise<void>;
  readonly fail: (error: unknown) => void;
}

/**
 * Lets the reads of one operation take turns in one transaction, for as long as each leads straight
 * to the next. So a query sees one state of a centre and holds one connection, however wide it is.
 * A write takes longer than such a turn, so a read that follows one always gets a new snapshot.
 */
export class Snapshots {
  readonly #database: Database;
  /** By confinement: the reads that wait for its open transaction. */
  readonly #waiting = new Map<string, Read[]>();

  constructor(database: Database) {
    this.#database = database;
  }

  /** The work must not wait for another read, which would be in line behind it. */
  read<T>(confinement: Confinement, work: (db: Db) => Promise<T>): Promise<T> {
    const key = JSON.stringify(confinement);
    const reads = this.#waiting.get(key) ?? this.#open(key, confinement);
    return new Promise((resolve, fail) => {
      reads.push({ run: (db) => Promise.resolve(db).then(work).then(resolve, fail), fail });
    });
  }

  #open(key: string, confinement: Confinement): Read[] {
    const reads: Read[] = [];
    const close = () => this.#waiting.get(key) === reads && this.#waiting.delete(key);
    this.#waiting.set(key, reads);
    this.#database
      .read(confinement, async (db) => {
        for (let read = reads.shift(); read; read = reads.shift()) {
          await read.run(db);
          if (reads.length === 0) await nextTurn();
        }
        close();
      })
      .catch((error: unknown) => {
        close();
        for (const { fail } of reads) fail(error);
      });
    return reads;
  }
}
