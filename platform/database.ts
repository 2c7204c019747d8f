import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient, Prisma } from '../prisma/generated/client.ts';
import type { Log } from './log.ts';

/** A transaction that row-level security confines to one centre. */
export type Db = Prisma.TransactionClient;

export interface Confinement {
  readonly centreId: string;
  /** Whether private notes are visible. */
  readonly notes?: boolean;
}

const patience = { maxWait: 20_000, timeout: 120_000 };

export class Database {
  /** Sees all centres. It is for sign-in, the operator and sweeps, never for a centre's work. */
  readonly unconfined: PrismaClient;

  constructor(connectionString: string, log: Log) {
    const onError = (err: Error) => log.warn({ err }, 'A database connection was lost');
    const adapter = new PrismaPg(
      { connectionString, max: 10 },
      { onPoolError: onError, onConnectionError: onError },
    );
    this.unconfined = new PrismaClient({ adapter });
  }

  /** Reads one consistent snapshot of a centre. */
  read<T>(confinement: Confinement, work: (db: Db) => Promise<T>): Promise<T> {
    return this.#after(confine(confinement), work, 'RepeatableRead');
  }

  /** A centre's writes take turns, so what one has checked still holds when it commits. */
  write<T>(confinement: Confinement, work: (db: Db) => Promise<T>): Promise<T> {
    return this.#after(Prisma.join([turnOf(confinement.centreId), confine(confinement)]), work);
  }

  /** Takes the centre's turn, for a change that reaches beyond the centre's own rows. */
  writeUnconfined<T>(centreId: string, work: (db: Db) => Promise<T>): Promise<T> {
    return this.#after(turnOf(centreId), work);
  }

  close(): Promise<void> {
    return this.unconfined.$disconnect();
  }

  /** Does the work in a transaction that starts with these calls. */
  #after<T>(
    calls: Prisma.Sql,
    work: (db: Db) => Promise<T>,
    isolationLevel?: Prisma.TransactionIsolationLevel,
  ): Promise<T> {
    return this.unconfined.$transaction(
      async (db) => {
        await db.$executeRaw`SELECT ${calls}`;
        return work(db);
      },
      { ...patience, isolationLevel },
    );
  }
}

/** Whether a statement failed because the row that it needs is gone. */
export function isMissingRow(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2025';
}

function turnOf(centreId: string): Prisma.Sql {
  return Prisma.sql`pg_advisory_xact_lock(hashtextextended(${centreId}, 0))`;
}

function confine({ centreId, notes = false }: Confinement): Prisma.Sql {
  return Prisma.sql`
    set_config('role', 'taktful_centre', true),
    set_config('taktful.centre', ${centreId}, true),
    set_config('taktful.notes', ${String(notes)}, true)`;
}

/** Our stored documents are plain JSON, which Prisma's input type cannot see in an interface. */
export function toJson(document: object): Prisma.InputJsonValue {
  return document;
}
