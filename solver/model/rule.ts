/** A station's number, or a place among the stations in use. */
export type Position = number | 'FIRST' | 'LAST' | 'EITHER_END' | 'MIDDLE';

/** A constraint on plans. Workers and tasks are named by id. */
export type Rule = Readonly<
  (
    | { kind: 'MUST_DO' | 'MUST_NOT_DO'; worker: string; task: string }
    | { kind: 'AT_STATION'; worker: string; station: Position }
    | { kind: 'TASK_AT_STATION'; task: string; station: Position }
    | { kind: 'MAX_TASKS'; worker: string; count: number }
    | { kind: 'MAX_LOAD'; worker: string; seconds: number }
    | { kind: 'NEXT_TO' | 'NOT_NEXT_TO'; workers: readonly [string, string] }
    | { kind: 'SAME_STATION' | 'DIFFERENT_STATIONS'; tasks: readonly [string, string] }
  ) & {
    /** A preferred rule is set aside when there is no plan otherwise. */
    preferred?: boolean;
  }
>;

export function workersOf(rule: Rule): readonly string[] {
  if ('workers' in rule) return rule.workers;
  return 'worker' in rule ? [rule.worker] : [];
}

export function tasksOf(rule: Rule): readonly string[] {
  if ('tasks' in rule) return rule.tasks;
  return 'task' in rule ? [rule.task] : [];
}
