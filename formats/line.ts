import type { Rule } from '../solver/index.ts';

/** A line as files hold it: everything is known by its name. Readers give it, writers take it. */
export interface Line {
  readonly name: string | null;
  readonly tasks: readonly LineTask[];
  readonly workers: readonly LineWorker[];
  readonly rules: readonly Rule[];
  readonly everyoneWorks: boolean;
  readonly maxStations: number | null;
}

export interface LineTask {
  readonly name: string;
  readonly after: readonly string[];
}

export interface LineWorker {
  readonly name: string;
  /** Seconds by task name. Null is "cannot do"; a missing task is "not measured". */
  readonly times: ReadonlyMap<string, number | null>;
}
