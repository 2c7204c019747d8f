import type { Permission } from '../generated/graphql.ts';
import type { Subject } from './draft.ts';

interface Dated {
  readonly endsOn: string | null;
  readonly reviewOn: string | null;
  readonly workers: readonly { readonly leftOn: string | null }[];
}

/** A rule also ends with the last day of somebody whom it names. */
export function hasEnded({ endsOn, workers }: Dated, today: string): boolean {
  return [endsOn, ...workers.map(({ leftOn }) => leftOn)].some(
    (last) => last !== null && last < today,
  );
}

export function isDue(rule: Dated, today: string): boolean {
  return rule.reviewOn !== null && rule.reviewOn <= today && !hasEnded(rule, today);
}

export function subjectOf({ workers }: Dated): Subject {
  return workers.length > 0 ? 'worker' : 'task';
}

export const permissionFor = {
  worker: 'PERSON_RULE_WRITE',
  task: 'LINE_WRITE',
} as const satisfies Record<Subject, Permission>;
