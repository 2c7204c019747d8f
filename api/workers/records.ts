import type { Db } from '../../platform/database.ts';
import type { Prisma, Worker } from '../../prisma/generated/client.ts';
import { found } from '../graphql/checks.ts';

export async function findWorker(db: Db, id: string, field = ['workerId']): Promise<Worker> {
  return found(await db.worker.findUnique({ where: { id } }), ...field);
}

/** Selects those who are at the centre on a date, or are yet to join. */
export function notLeftBy(date: string): Prisma.WorkerWhereInput {
  return { OR: [{ leftOn: null }, { leftOn: { gte: date } }] };
}
