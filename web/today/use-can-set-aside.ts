import type { StoredRuleFragment } from '../generated/graphql.ts';
import { useCentre } from '../shell/index.ts';

/** A required rule about a person is a psychologist's to set aside. Any other is a planner's too. */
export function useCanSetAside(): (rule: StoredRuleFragment) => boolean {
  const { can } = useCentre();
  return ({ workers, preferred }) =>
    workers.length === 0
      ? can('PLAN_WRITE')
      : can('PERSON_RULE_WRITE') || (preferred && can('PLAN_WRITE'));
}
