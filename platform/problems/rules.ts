import type { Rule as RuleRow } from '../../prisma/generated/client.ts';
import { tasksOf, workersOf, type Rule } from '../../solver/index.ts';
import { isWithin } from '../calendar/dates.ts';
import type { Permission } from '../centres/permissions.ts';

/** A rule in a frozen problem. Its id is null if it holds for one search only, as a pin does. */
export type FrozenRule = Rule & { readonly id: string | null };

export type RuleColumns = ReturnType<typeof ruleColumns>;

/** The columns that store a rule. */
export function ruleColumns(rule: Rule) {
  const [workerId = null, otherWorkerId = null] = workersOf(rule);
  const [taskId = null, otherTaskId = null] = tasksOf(rule);
  const station = 'station' in rule ? rule.station : null;
  return {
    kind: rule.kind,
    workerId,
    otherWorkerId,
    taskId,
    otherTaskId,
    stationNumber: typeof station === 'number' ? station : null,
    place: typeof station === 'string' ? station : null,
    count: 'count' in rule ? rule.count : null,
    seconds: 'seconds' in rule ? rule.seconds : null,
    preferred: rule.preferred ?? false,
  };
}

/** The rule that the columns store. */
export function ruleOf(columns: RuleColumns): Rule {
  const { kind, preferred } = columns;
  const need = <K extends keyof RuleColumns>(column: K) => {
    const value = columns[column];
    if (value === null) throw new Error(`A stored ${kind} rule has no ${column}.`);
    return value;
  };
  const station = () => columns.place ?? need('stationNumber');
  switch (kind) {
    case 'MUST_DO':
    case 'MUST_NOT_DO':
      return { kind, preferred, worker: need('workerId'), task: need('taskId') };
    case 'AT_STATION':
      return { kind, preferred, worker: need('workerId'), station: station() };
    case 'TASK_AT_STATION':
      return { kind, preferred, task: need('taskId'), station: station() };
    case 'MAX_TASKS':
      return { kind, preferred, worker: need('workerId'), count: need('count') };
    case 'MAX_LOAD':
      return { kind, preferred, worker: need('workerId'), seconds: need('seconds') };
    case 'NEXT_TO':
    case 'NOT_NEXT_TO':
      return { kind, preferred, workers: [need('workerId'), need('otherWorkerId')] };
    case 'SAME_STATION':
    case 'DIFFERENT_STATIONS':
      return { kind, preferred, tasks: [need('taskId'), need('otherTaskId')] };
  }
}

export function isInForce(rule: Pick<RuleRow, 'startsOn' | 'endsOn'>, date: string): boolean {
  return isWithin(date, rule.startsOn, rule.endsOn);
}

/** Only psychologists change rules about a person; engineers change rules about tasks. */
export function permissionToChange({ workerId }: Pick<RuleRow, 'workerId'>): Permission {
  return workerId === null ? 'line:write' : 'personRule:write';
}
