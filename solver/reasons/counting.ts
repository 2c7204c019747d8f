import type { Problem } from '../model/problem.ts';
import type { PlanQuestion } from '../model/question.ts';
import type { Conflict, ConflictReason } from '../model/result.ts';

/** A conflict before its remedies are known. */
export type Cause = Omit<Conflict, 'remedies'>;

export function causeOf(reason: ConflictReason, details: Partial<Cause> = {}): Cause {
  return { reason, tasks: [], workers: [], rules: [], minimal: true, ...details };
}

/** A reason that needs no search, and so is found on a line of any size; or null. */
export function causeByCounting({ problem, cycleTime }: PlanQuestion): Cause | null {
  const tasks = uncoveredTasks(problem);
  if (tasks.length > 0) return causeOf('NOBODY_CAN_DO', { tasks });
  if (!problem.everyoneWorks || cycleTime !== undefined) return null;

  const workers = problem.workers
    .filter(({ times }) => times.every((time) => time === null))
    .map(({ id }) => id);
  if (workers.length > 0) return causeOf('WORKER_CAN_DO_NOTHING', { workers });
  const stationsNeeded = Math.ceil(problem.workers.length / problem.workersPerStation);
  if (stationsNeeded > problem.tasks.length) return causeOf('MORE_WORKERS_THAN_TASKS');
  if (stationsNeeded > (problem.maxStations ?? Infinity)) {
    return causeOf('MORE_WORKERS_THAN_STATIONS');
  }
  return hasTaskForEveryone(problem) ? null : causeOf('NO_TASK_FOR_EVERYONE');
}

/** The tasks for which nobody present has a time. */
export function uncoveredTasks({ tasks, workers }: Problem): string[] {
  return tasks
    .filter((_, task) => workers.every(({ times }) => times[task] === null))
    .map(({ id }) => id);
}

/** A matching by augmenting paths, in which a task serves as many workers as a station holds. */
function hasTaskForEveryone({ tasks, workers, workersPerStation }: Problem): boolean {
  const holders = tasks.map((): number[] => []);
  const place = (worker: number, seen: Set<number>): boolean => {
    const { times } = workers[worker]!;
    const free = holders.find(
      (own, task) => times[task] !== null && own.length < workersPerStation,
    );
    if (free) {
      free.push(worker);
      return true;
    }
    return holders.some((own, task) => {
      if (times[task] === null || seen.has(task)) return false;
      seen.add(task);
      const moved = own.findIndex((other) => place(other, seen));
      if (moved >= 0) own[moved] = worker;
      return moved >= 0;
    });
  };
  return workers.every((_, worker) => place(worker, new Set()));
}
