import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Lesson } from './question.ts';

/** The lessons that no rule forbids, and that would give a worker a new or a shorter time. */
export function usefulLessons(problem: Problem, lessons: readonly Lesson[]): Lesson[] {
  const taskIndex = new Map(problem.tasks.map(({ id }, task) => [id, task]));
  const timesOf = new Map(problem.workers.map(({ id, times }) => [id, times]));
  return lessons.filter(({ worker, task, seconds }) => {
    const isForbidden = problem.rules.some(
      (rule) => rule.kind === 'MUST_NOT_DO' && rule.worker === worker && rule.task === task,
    );
    const known = timesOf.get(worker)?.[taskIndex.get(task) ?? -1];
    return !isForbidden && known !== undefined && seconds < (known ?? Infinity);
  });
}

/** The problem once the lessons are learnt. */
export function taught(problem: Problem, lessons: readonly Lesson[]): Problem {
  const workers = problem.workers.map((worker) => {
    const own = lessons.filter((lesson) => lesson.worker === worker.id);
    if (own.length === 0) return worker;
    const times = problem.tasks.map(({ id }, task) =>
      own.reduce(
        (time, lesson) => (lesson.task === id ? Math.min(lesson.seconds, time ?? Infinity) : time),
        worker.times[task] ?? null,
      ),
    );
    return { ...worker, times };
  });
  return { ...problem, workers };
}

export function isUsed({ worker, task }: Lesson, plan: Plan | null): boolean {
  return plan?.stations.some((s) => s.workers.includes(worker) && s.tasks.includes(task)) ?? false;
}
