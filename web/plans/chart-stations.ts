import type { TimedStation } from '../../solver/model/plan.ts';
import type { Problem } from '../../solver/model/problem.ts';
import type { Named, Names } from './names.ts';

export interface ChartTask extends Named {
  /** Its part of the station's time. Only the proportions within a station shape the bar. */
  readonly seconds: number;
  /** It has changed hands. */
  readonly isChanged?: boolean;
}

export interface ChartStation {
  readonly number: number;
  readonly time: number;
  readonly workers: readonly Named[];
  readonly tasks: readonly ChartTask[];
}

/** Looks up a worker's seconds for a task. */
export function timesOf(problem: Pick<Problem, 'tasks' | 'workers'>) {
  const columns = new Map(problem.tasks.map(({ id }, column) => [id, column]));
  const rows = new Map(problem.workers.map(({ id, times }) => [id, times]));
  return (worker: string, task: string) => rows.get(worker)?.[columns.get(task) ?? -1] ?? null;
}

/** A solver's stations, ready to be drawn. `changed` holds the ids of tasks to mark. */
export function chartStations(
  problem: Pick<Problem, 'tasks' | 'workers'>,
  stations: readonly TimedStation[],
  names: Names,
  changed: readonly string[] = [],
): ChartStation[] {
  const timeOf = timesOf(problem);
  return stations.map(({ number, time, workers, tasks }) => {
    const effortOf = (task: string) =>
      workers.reduce((sum, id) => sum + (timeOf(id, task) ?? 0), 0);
    const effort = tasks.reduce((sum, task) => sum + effortOf(task), 0);
    return {
      number,
      time,
      workers: workers.map(names.worker),
      tasks: tasks.map((task) => ({
        ...names.task(task),
        // On a shared station, the tasks divide its time in proportion to the workers' effort.
        seconds: effort > 0 ? (time * effortOf(task)) / effort : 0,
        isChanged: changed.includes(task),
      })),
    };
  });
}
