import type { FrozenProblem } from '../../platform/problems/freeze.ts';
import type { Conflict, ConflictReason, Remedy } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { taskById, TaskType } from '../lines/task-types.ts';
import { ruleById, RuleType } from '../rules/types.ts';
import { workerById, WorkerType } from '../workers/types.ts';
import type { InCentre } from './stations.ts';

/** Rules are given as indices, which only the problem can turn into ids. */
export type About<T> = InCentre<T> & { readonly problem: FrozenProblem };

/** The ids of the stored rules among a problem's rules at `indices`. */
export function ruleIdsAt({ rules }: FrozenProblem, indices: readonly number[]): string[] {
  return indices.flatMap((index) => rules[index]?.id ?? []);
}

const ReasonType = describedEnum<ConflictReason>('ConflictReason', 'Why there is no plan.', {
  NOBODY_CAN_DO: 'Nobody present can do some tasks.',
  WORKER_CAN_DO_NOTHING: 'Everyone must work, but somebody has no time for any task.',
  MORE_WORKERS_THAN_TASKS: 'Everyone must work, but there are more people than tasks.',
  MORE_WORKERS_THAN_STATIONS: 'Everyone must work, but there are more people than stations.',
  TOO_FEW_STATIONS: 'The tasks need more stations than the line has.',
  NO_TASK_FOR_EVERYONE: 'There is a plan only if somebody stays without a station.',
  CYCLE_TIME_TOO_SHORT: 'No plan is as fast as was asked.',
  NO_ORDER: 'Abilities and precedences alone allow no order of the workers.',
  RULES: 'Some rules cannot hold together.',
});

const RemedyKindType = describedEnum<Remedy['kind']>('RemedyKind', 'A way to get a plan.', {
  DROP_RULES: 'Set rules aside.',
  LEAVE_OFF: 'Leave workers off the line.',
  BRING_IN: 'Borrow workers.',
  ALLOW_IDLE: 'Let some workers be without a station.',
  MORE_STATIONS: 'Give the line more stations.',
  LONGER_CYCLE: 'Accept a longer cycle time.',
});

const RemedyType = builder.objectRef<About<Remedy>>('Remedy').implement({
  description: 'A change with which a plan has been found.',
  fields: (t) => ({
    kind: t.expose('kind', { description: 'What to do.', type: RemedyKindType }),
    cycleTime: t.exposeFloat('cycleTime', { description: "That plan's cycle time, in seconds." }),
    workers: t.field({
      description: 'Whom to leave off or borrow.',
      type: [WorkerType],
      resolve: (remedy, _args, context) =>
        workerById.many(context, remedy.centreId, 'workers' in remedy ? remedy.workers : []),
    }),
    ruleIndices: t.intList({
      description: "Which of the problem's rules to set aside.",
      resolve: (remedy) => ('rules' in remedy ? remedy.rules : []),
    }),
    rules: t.field({
      description: 'Those of them that are stored rules.',
      type: [RuleType],
      resolve: ({ centreId, problem, ...remedy }, _args, context) =>
        ruleById.many(context, centreId, ruleIdsAt(problem, 'rules' in remedy ? remedy.rules : [])),
    }),
  }),
});

export const ConflictType = builder.objectRef<About<Conflict>>('Conflict').implement({
  description: 'A proof that there is no plan, with what would help.',
  fields: (t) => ({
    reason: t.expose('reason', { description: 'The kind of obstacle.', type: ReasonType }),
    tasks: t.field({
      description: 'The tasks that nobody present can do.',
      type: [TaskType],
      resolve: ({ centreId, tasks }, _args, context) => taskById.many(context, centreId, tasks),
    }),
    workers: t.field({
      description: 'The workers who can do nothing on the line.',
      type: [WorkerType],
      resolve: ({ centreId, workers }, _args, context) =>
        workerById.many(context, centreId, workers),
    }),
    ruleIndices: t.exposeIntList('rules', {
      description: "With only these of the problem's rules there is no plan.",
    }),
    rules: t.field({
      description: 'Those of them that are stored rules.',
      type: [RuleType],
      resolve: ({ centreId, problem, rules }, _args, context) =>
        ruleById.many(context, centreId, ruleIdsAt(problem, rules)),
    }),
    minimal: t.exposeBoolean('minimal', {
      description: 'Whether taking any one of those rules away is known to permit a plan.',
    }),
    remedies: t.field({
      description: 'Changes that have been checked to give a plan.',
      type: [RemedyType],
      resolve: ({ centreId, problem, remedies }) =>
        remedies.map((remedy) => ({ ...remedy, centreId, problem })),
    }),
  }),
});
