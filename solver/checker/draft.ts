import type { Station } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';

/** Look-ups into stations that may be wrong in any way. A place is an index into `stations`. */
export class Draft {
  readonly stations: readonly Station[];
  readonly placeOfTask = new Map<string, number>();
  readonly placeOfWorker = new Map<string, number>();
  readonly #times: ReadonlyMap<string, readonly (number | null)[]>;
  readonly #taskIndex: ReadonlyMap<string, number>;

  constructor(problem: Problem, stations: readonly Station[]) {
    this.stations = stations;
    this.#times = new Map(problem.workers.map(({ id, times }) => [id, times]));
    this.#taskIndex = new Map(problem.tasks.map(({ id }, index) => [id, index]));
    stations.forEach(({ tasks, workers }, place) => {
      for (const task of tasks) this.placeOfTask.set(task, place);
      for (const worker of workers) this.placeOfWorker.set(worker, place);
    });
  }

  isPresent(worker: string): boolean {
    return this.#times.has(worker);
  }

  isTask(task: string): boolean {
    return this.#taskIndex.has(task);
  }

  timeOf(worker: string, task: string): number | null {
    return this.#times.get(worker)?.[this.#taskIndex.get(task) ?? -1] ?? null;
  }

  tasksOf(worker: string): readonly string[] {
    return this.stations[this.placeOfWorker.get(worker) ?? -1]?.tasks ?? [];
  }

  /** Summed in whole hundredths, where 0.1 + 0.2 is 0.3. A missing time adds nothing. */
  hundredths(worker: string, tasks: readonly string[]): number {
    return tasks.reduce((sum, task) => sum + Math.round((this.timeOf(worker, task) ?? 0) * 100), 0);
  }

  /** Workers who share a station take alternate units, so the time is 1 / Σ (1 / own time). */
  stationTime({ workers, tasks }: Station): number {
    const loads = workers
      .filter((worker) => this.isPresent(worker))
      .map((worker) => this.hundredths(worker, tasks));
    if (loads.length <= 1) return (loads[0] ?? 0) / 100;
    if (loads.includes(0)) return 0;
    // Sorted, so that the last digit does not depend on who is listed first.
    const rate = loads.sort((a, b) => a - b).reduce((sum, load) => sum + 1 / load, 0);
    return 1 / rate / 100;
  }
}
