import type { Station } from './plan.ts';
import type { Problem } from './problem.ts';

export interface Changes {
  /** Tasks of both plans that are not done by the very same workers. Absent workers' tasks count. */
  readonly tasks: number;
  /** Present workers who had a station, and now have another number or none. */
  readonly seats: number;
}

export function countChanges(
  problem: Problem,
  from: readonly Station[],
  to: readonly Station[],
): Changes {
  const [crewsBefore, crewsAfter] = [crewsByTask(from), crewsByTask(to)];
  const [seatsBefore, seatsAfter] = [seatsByWorker(from), seatsByWorker(to)];
  const tasks = [...crewsAfter].filter(([task, crew]) => {
    const former = crewsBefore.get(task);
    return former && (former.length !== crew.length || former.some((id) => !crew.includes(id)));
  });
  const seats = problem.workers.filter(
    ({ id }) => seatsBefore.has(id) && seatsBefore.get(id) !== seatsAfter.get(id),
  );
  return { tasks: tasks.length, seats: seats.length };
}

export function crewsByTask(stations: readonly Station[]): Map<string, readonly string[]> {
  return new Map(stations.flatMap(({ tasks, workers }) => tasks.map((task) => [task, workers])));
}

export function seatsByWorker(stations: readonly Station[]): Map<string, number> {
  return new Map(stations.flatMap(({ workers, number }) => workers.map((id) => [id, number])));
}
