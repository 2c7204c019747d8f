import type { Problem } from '../solver/index.ts';
import type { Line } from './line.ts';

export interface ProblemOptions {
  /** The names of workers who are away. */
  readonly absent?: readonly string[];
  /** Overrides the line's own. */
  readonly workersPerStation?: number;
}

/** The solver's view of a line. Names serve as ids, and rules keep their indices. */
export function problemOf(line: Line, options: ProblemOptions = {}): Problem {
  const absent = new Set(options.absent);
  return {
    tasks: line.tasks.map(({ name, after }) => ({ id: name, after })),
    workers: line.workers
      .filter(({ name }) => !absent.has(name))
      .map(({ name, times }) => ({
        id: name,
        times: line.tasks.map((task) => times.get(task.name) ?? null),
      })),
    rules: line.rules,
    everyoneWorks: line.everyoneWorks,
    maxStations: line.maxStations,
    workersPerStation: options.workersPerStation ?? line.workersPerStation ?? 1,
  };
}
