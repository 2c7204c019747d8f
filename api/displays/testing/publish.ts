import type { Db } from '../../../platform/database.ts';
import type { Prisma } from '../../../prisma/generated/client.ts';

interface SeededCentre {
  centreId: string;
  today: string;
  id: (name: string) => string;
}

/**
 * Stores a published plan for today's whole shift, unless `columns` say otherwise.
 * Each station is written as "Ana, Ben: Base, Solder".
 */
export function seedPublished(
  db: Db,
  { centreId, today, id }: SeededCentre,
  line: string,
  seating: string[],
  columns: Partial<Prisma.PlanCreateManyInput> = {},
) {
  const stations = seating.map((text, index) => {
    const [workers, tasks] = text.split(': ').map((names) => names.split(', ').map(id));
    return { number: index + 1, workers, tasks, time: 20 };
  });
  return db.plan.create({
    data: {
      centreId,
      lineId: id(line),
      date: today,
      fromMinute: 8 * 60,
      untilMinute: 15 * 60,
      status: 'PUBLISHED',
      kind: 'MANUAL',
      problem: { tasks: [], workers: [], rules: [] },
      stations,
      publishedAt: new Date(),
      ...columns,
    },
  });
}
