import type { Db } from '../../platform/database.ts';
import type { Lesson } from '../../solver/index.ts';
import type { Subject } from './subject.ts';

/**
 * What the crew could learn: each pair that is not measured, at `percent` of the colleagues' mean
 * time, or of the standard time where nobody has one. A pair marked "cannot do" is never among them.
 */
export async function lessonsFor(db: Db, { lineId, scenario, problem }: Subject, percent: number) {
  const marked = await db.taskTime.findMany({ where: { kind: 'CANNOT_DO', task: { lineId } } });
  const barred = new Set(
    [...marked, ...(scenario?.times ?? [])].map(({ workerId, taskId }) => `${workerId} ${taskId}`),
  );
  const tasks = await db.task.findMany({ where: { lineId } });
  const standards = new Map(tasks.map(({ id, standardSeconds }) => [id, standardSeconds]));

  return problem.tasks.flatMap(({ id: task }, place): Lesson[] => {
    const known = problem.workers.flatMap(({ times }) => times[place] ?? []);
    const usual =
      known.length > 0 ? known.reduce((a, b) => a + b) / known.length : standards.get(task);
    if (usual == null) return [];
    return problem.workers
      .filter(({ id, times }) => times[place] === null && !barred.has(`${id} ${task}`))
      .map(({ id }) => ({ worker: id, task, seconds: Math.round(usual * percent) / 100 }));
  });
}
