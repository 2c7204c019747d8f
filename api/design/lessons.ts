import type { Db } from '../../platform/database.ts';
import type { Lesson, Problem } from '../../solver/index.ts';
import type { Subject } from './subject.ts';

/** What the crew could learn: each pair that is not measured, and never one marked "cannot do". */
export async function lessonsFor(db: Db, { lineId, scenario, problem }: Subject, percent: number) {
  const marked = await db.taskTime.findMany({ where: { kind: 'CANNOT_DO', task: { lineId } } });
  const barred = new Set(
    [...marked, ...(scenario?.times ?? [])].map(({ workerId, taskId }) => `${workerId} ${taskId}`),
  );
  const tasks = await db.task.findMany({ where: { lineId } });
  const standards = new Map(tasks.map(({ id, standardSeconds }) => [id, standardSeconds]));
  return missingPairs(problem, percent, standards).filter(
    ({ worker, task }) => !barred.has(`${worker} ${task}`),
  );
}

/**
 * A lesson for each pair without a time, at `percent` of the colleagues' mean time, or of the
 * standard time where nobody has one.
 */
export function missingPairs(
  { tasks, workers }: Problem,
  percent: number,
  standards?: ReadonlyMap<string, number | null>,
): Lesson[] {
  return tasks.flatMap(({ id: task }, place) => {
    const known = workers.flatMap(({ times }) => times[place] ?? []);
    const usual =
      known.length > 0 ? known.reduce((a, b) => a + b) / known.length : standards?.get(task);
    if (usual == null) return [];
    return workers
      .filter(({ times }) => times[place] === null)
      .map(({ id }) => ({ worker: id, task, seconds: Math.round(usual * percent) / 100 }));
  });
}
