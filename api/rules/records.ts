import type { Prisma } from '../../prisma/generated/client.ts';

/** Selects the rules that are in force on a date, or are yet to start. */
export function notEndedBy(date: string): Prisma.RuleWhereInput {
  return { OR: [{ endsOn: null }, { endsOn: { gte: date } }] };
}
