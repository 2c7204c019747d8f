import { z } from 'zod';
import type { Change } from '../../platform/centres/change.ts';
import { permissionToChange, type RuleColumns } from '../../platform/problems/rules.ts';
import type { Rule, RuleKind } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import { expectPermission, found, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { toHundredths } from '../lines/seconds.ts';
import { findWorker } from '../workers/records.ts';
import { PlaceType, RuleKindType } from './types.ts';

/** All that a rule says. */
export type RuleTerms = RuleColumns & Pick<Rule, 'lineId' | 'startsOn' | 'endsOn' | 'reviewOn'>;

export const RuleInputType = builder.inputType('RuleInput', {
  description: 'All that a rule says. `RuleKind` tells which fields each kind takes.',
  fields: (t) => ({
    kind: t.field({ description: 'What it asks.', type: RuleKindType, required: true }),
    lineId: t.id({ description: "Null for all lines. A rule that names a task has that task's." }),
    workerIds: t.idList({ description: 'The workers whom it names: none, one or two.' }),
    taskIds: t.idList({ description: 'The tasks that it names: none, one or two.' }),
    stationNumber: t.int({ description: 'A physical station. Give either this or `place`.' }),
    place: t.field({ description: 'A position among the stations in use.', type: PlaceType }),
    count: t.int({ description: 'For MAX_TASKS.' }),
    seconds: t.float({ description: 'For MAX_LOAD. It is rounded to a hundredth.' }),
    preferred: t.boolean({ description: 'Whether it gives way when there is no plan otherwise.' }),
    startsOn: t.field({ description: 'Its first day.', type: 'Date' }),
    endsOn: t.field({ description: 'Its last day.', type: 'Date' }),
    reviewOn: t.field({ description: 'When to think about it again.', type: 'Date' }),
  }),
});

type RuleInput = typeof RuleInputType.$inferInput;

interface Shape {
  readonly workerIds: number;
  readonly taskIds: number;
  /** Exactly one of these is given. */
  readonly oneOf: readonly (typeof valueFields)[number][];
}

const valueFields = ['stationNumber', 'place', 'count', 'seconds'] as const;
const position = ['stationNumber', 'place'] as const;

const shapes: Record<RuleKind, Shape> = {
  MUST_DO: { workerIds: 1, taskIds: 1, oneOf: [] },
  MUST_NOT_DO: { workerIds: 1, taskIds: 1, oneOf: [] },
  AT_STATION: { workerIds: 1, taskIds: 0, oneOf: position },
  TASK_AT_STATION: { workerIds: 0, taskIds: 1, oneOf: position },
  MAX_TASKS: { workerIds: 1, taskIds: 0, oneOf: ['count'] },
  MAX_LOAD: { workerIds: 1, taskIds: 0, oneOf: ['seconds'] },
  NEXT_TO: { workerIds: 2, taskIds: 0, oneOf: [] },
  NOT_NEXT_TO: { workerIds: 2, taskIds: 0, oneOf: [] },
  SAME_STATION: { workerIds: 0, taskIds: 2, oneOf: [] },
  DIFFERENT_STATIONS: { workerIds: 0, taskIds: 2, oneOf: [] },
};

const ranges = z.object({
  rule: z.object({
    stationNumber: z.int().min(1).max(10_000).nullish(),
    count: z.int().min(0).max(10_000).nullish(),
    seconds: z.number().min(0).max(1e9).nullish(),
  }),
});

/** The terms of a rule that is well formed, and of a sort that the actor may change. */
export function checkedTerms(change: Change, rule: RuleInput): Promise<RuleTerms> {
  expectPermission(change, permissionToChange({ workerId: rule.workerIds?.[0] ?? null }));
  return wellFormedTerms(change, rule);
}

export async function wellFormedTerms(change: Change, rule: RuleInput): Promise<RuleTerms> {
  expectShape(rule);
  validate(ranges, { rule });
  const [workerId = null, otherWorkerId = null] = rule.workerIds ?? [];
  const [taskId = null, otherTaskId = null] = rule.taskIds ?? [];

  const { kind, stationNumber = null, place = null, count = null, seconds = null } = rule;
  const { startsOn = null, endsOn = null, reviewOn = null } = rule;
  if (startsOn !== null && endsOn !== null && endsOn < startsOn) {
    refuse('ENDS_BEFORE_START', 'endsOn', 'The last day is before the first day.');
  }
  for (const id of rule.workerIds ?? []) await findWorker(change.db, id, ['rule', 'workerIds']);
  return {
    kind,
    lineId: await lineIdOf(change, rule),
    workerId,
    otherWorkerId,
    taskId,
    otherTaskId,
    stationNumber,
    place,
    count,
    seconds: seconds === null ? null : toHundredths(seconds),
    preferred: rule.preferred ?? false,
    startsOn,
    endsOn,
    reviewOn,
  };
}

function expectShape(rule: RuleInput): void {
  const { kind } = rule;
  const { oneOf, ...counts } = shapes[kind];
  for (const field of ['workerIds', 'taskIds'] as const) {
    const ids = rule[field] ?? [];
    if (ids.length !== counts[field]) {
      refuse(
        'WRONG_FOR_KIND',
        field,
        `${kind} takes ${counts[field]} ${field}, not ${ids.length}.`,
      );
    }
    if (new Set(ids).size < ids.length) refuse('NAMED_TWICE', field, `${field} names one twice.`);
  }
  const given = valueFields.filter((field) => rule[field] != null);
  const stray = given.find((field) => !oneOf.includes(field));
  if (stray) refuse('WRONG_FOR_KIND', stray, `${kind} takes no ${stray}.`);
  if (oneOf[0] && given.length !== 1) {
    refuse('WRONG_FOR_KIND', oneOf[0], `${kind} takes one value: ${oneOf.join(' or ')}.`);
  }
}

async function lineIdOf({ db }: Change, rule: RuleInput): Promise<string | null> {
  let lineId = rule.lineId ?? null;
  if (lineId !== null) found(await db.line.findUnique({ where: { id: lineId } }), 'rule', 'lineId');
  for (const id of rule.taskIds ?? []) {
    const task = found(
      await db.task.findFirst({ where: { id, removedAt: null } }),
      'rule',
      'taskIds',
    );
    lineId ??= task.lineId;
    if (task.lineId !== lineId) {
      refuse('TASK_ON_OTHER_LINE', 'taskIds', `"${task.name}" is a task of another line.`);
    }
  }
  return lineId;
}

function refuse(code: string, field: keyof RuleInput, message: string): never {
  throw new Refusal({ code, field: ['rule', field], message });
}
