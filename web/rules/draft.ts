import type { ListedRuleFragment, Place, RuleInput, RuleKind } from '../generated/graphql.ts';

/** Whom a rule's sentence starts with. It decides who may change the rule. */
export type Subject = 'worker' | 'task';

type Complement = Subject | 'position' | 'count' | 'seconds';

/** Each kind as a sentence: a subject, the kind's verb, and what completes it. */
export const sentences = {
  MUST_NOT_DO: ['worker', 'task'],
  MUST_DO: ['worker', 'task'],
  AT_STATION: ['worker', 'position'],
  MAX_TASKS: ['worker', 'count'],
  MAX_LOAD: ['worker', 'seconds'],
  NEXT_TO: ['worker', 'worker'],
  NOT_NEXT_TO: ['worker', 'worker'],
  TASK_AT_STATION: ['task', 'position'],
  SAME_STATION: ['task', 'task'],
  DIFFERENT_STATIONS: ['task', 'task'],
} as const satisfies Record<RuleKind, readonly [Subject, Complement]>;

export function kindsAbout(subject: Subject): RuleKind[] {
  return (Object.keys(sentences) as RuleKind[]).filter((kind) => sentences[kind][0] === subject);
}

export const blankDraft = {
  kind: null as RuleKind | null,
  lineId: null as string | null,
  subjectId: null as string | null,
  /** The worker or task that completes the sentence. */
  objectId: null as string | null,
  position: null as Place | 'NUMBER' | null,
  /** The station's number, the count or the seconds. */
  amount: null as number | null,
  preferred: false,
  startsOn: null as string | null,
  endsOn: null as string | null,
  reviewOn: null as string | null,
  note: '',
};

/** A rule as it is being filled in. */
export type Draft = typeof blankDraft;

export function draftOf(rule: ListedRuleFragment): Draft {
  const { kind, preferred, startsOn, endsOn, reviewOn, place, stationNumber } = rule;
  const [subjectId = null, objectId = null] = [...rule.workers, ...rule.tasks].map(({ id }) => id);
  return {
    kind,
    lineId: rule.line?.id ?? null,
    subjectId,
    objectId,
    position: stationNumber === null ? place : 'NUMBER',
    amount: stationNumber ?? rule.count ?? rule.seconds,
    preferred,
    startsOn,
    endsOn,
    reviewOn,
    note: rule.note ?? '',
  };
}

export function inputOf(kind: RuleKind, draft: Draft): RuleInput {
  const { lineId, subjectId, objectId, amount, preferred, startsOn, endsOn, reviewOn } = draft;
  const [subject, complement] = sentences[kind];
  const idsOf = (sort: Subject) =>
    [subject === sort ? subjectId : null, complement === sort ? objectId : null].filter(
      (id) => id !== null,
    );
  const position = complement === 'position' ? draft.position : null;
  return {
    kind,
    lineId,
    workerIds: idsOf('worker'),
    taskIds: idsOf('task'),
    place: position === 'NUMBER' ? null : position,
    stationNumber: position === 'NUMBER' ? amount : null,
    count: complement === 'count' ? amount : null,
    seconds: complement === 'seconds' ? amount : null,
    preferred,
    startsOn,
    endsOn,
    reviewOn,
  };
}

/** A note or a review date alone changes no plan, so there is nothing to preview. */
export function affectsPlans(edits: Partial<Draft>): boolean {
  return Object.keys(edits).some((field) => field !== 'note' && field !== 'reviewOn');
}
