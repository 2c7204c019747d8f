import type { Rule } from '../solver/index.ts';

/** A line as files hold it: everything is known by its name. Readers give it, writers take it. */
export interface Line {
  readonly name: string | null;
  readonly tasks: readonly LineTask[];
  readonly workers: readonly LineWorker[];
  readonly rules: readonly LineRule[];
  readonly everyoneWorks: boolean;
  readonly maxStations: number | null;
  /** How many workers may share a station. It is 1 unless given. */
  readonly workersPerStation?: number;
  /** Units per day. */
  readonly dailyTarget?: number;
}

export interface LineTask {
  readonly name: string;
  readonly after: readonly string[];
  readonly instruction?: string;
  /** Seconds, for nobody in particular. */
  readonly standardTime?: number;
}

export interface LineWorker {
  readonly name: string;
  /** Seconds by task name. Null is "cannot do"; a missing task is "not measured". */
  readonly times: ReadonlyMap<string, number | null>;
  /** The tasks whose times are estimates. */
  readonly estimates?: ReadonlySet<string>;
}

/** A rule with its dates, as YYYY-MM-DD. There is deliberately no place for a private note. */
export type LineRule = Rule & {
  /** Its first day in force. */
  readonly from?: string;
  /** Its last day in force. */
  readonly until?: string;
  readonly review?: string;
};

/** The line of a file that has only tasks and times. */
export function plainLine(tasks: readonly LineTask[], workers: readonly LineWorker[]): Line {
  return { name: null, tasks, workers, rules: [], everyoneWorks: false, maxStations: null };
}

/** Staffs a line with workers W1…Wn, who each take the standard time for every task. */
export function withIdenticalWorkers(line: Line, count: number): Line {
  const times = new Map<string, number>();
  for (const { name, standardTime } of line.tasks) {
    if (standardTime !== undefined) times.set(name, standardTime);
  }
  const workers = Array.from({ length: count }, (_, index) => ({ name: `W${index + 1}`, times }));
  return { ...line, workers };
}

export function isInForce({ from, until }: LineRule, date: string): boolean {
  return (from ?? date) <= date && date <= (until ?? date);
}
