import { type Rule, tasksOf, workersOf } from '../../solver/model/rule.ts';
import type { RuleInput } from '../generated/graphql.ts';

/** A solver's rule, as the API takes it. */
export function ruleInputOf(rule: Rule): RuleInput {
  const station = 'station' in rule ? rule.station : null;
  return {
    kind: rule.kind,
    preferred: rule.preferred,
    workerIds: [...workersOf(rule)],
    taskIds: [...tasksOf(rule)],
    place: typeof station === 'string' ? station : null,
    stationNumber: typeof station === 'number' ? station : null,
    count: 'count' in rule ? rule.count : null,
    seconds: 'seconds' in rule ? rule.seconds : null,
  };
}
