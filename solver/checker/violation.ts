/** One way in which a plan is not valid. Stations are given by number, and rules by index. */
export type Violation = Readonly<
  | {
      code: 'STATION_OUT_OF_ORDER' | 'STATION_WITHOUT_WORKER' | 'STATION_WITHOUT_TASK';
      station: number;
    }
  | { code: 'STATION_BEYOND_LIMIT' | 'TOO_MANY_WORKERS'; station: number; limit: number }
  | { code: 'WORKER_ABSENT' | 'WORKER_REPEATED' | 'WORKER_IDLE'; worker: string }
  | { code: 'TASK_UNKNOWN' | 'TASK_REPEATED' | 'TASK_UNASSIGNED'; task: string }
  | { code: 'CANNOT_DO'; worker: string; task: string }
  | { code: 'PRECEDENCE_BROKEN'; task: string; predecessor: string }
  | { code: 'RULE_BROKEN'; rule: number; preferred: boolean }
>;

/** A plan may stand with a preferred rule set aside, and with no other violation. */
export function isBlocking(violation: Violation): boolean {
  return violation.code !== 'RULE_BROKEN' || !violation.preferred;
}
