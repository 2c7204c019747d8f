import type { Rule } from './rule.ts';

/** The frozen input of one search. It is plain JSON, and its ids are opaque to the solver. */
export interface Problem {
  readonly tasks: readonly Task[];
  /** Those who are present. A rule that names anybody else lapses. */
  readonly workers: readonly Worker[];
  readonly rules: readonly Rule[];
  /** Whether every present worker must have a station. */
  readonly everyoneWorks: boolean;
  /** The highest station number, or null for no limit. */
  readonly maxStations: number | null;
  /** How many workers may share a station, on alternate units. It is 1 on a serial line. */
  readonly workersPerStation: number;
}

export interface Task {
  readonly id: string;
  /** The ids of its direct predecessors. */
  readonly after: readonly string[];
}

export interface Worker {
  readonly id: string;
  /** Seconds, exact to a hundredth, in the order of `tasks`. A null task is not given to them. */
  readonly times: readonly (number | null)[];
}
