import { holds } from '../../platform/calendar/stretch.ts';
import type { Period } from '../../platform/days/day.ts';
import {
  differences,
  type Difference,
  type DifferenceKind,
} from '../../platform/days/differences.ts';
import { stationsOf } from '../../platform/days/published.ts';
import type { DayRecords } from '../../platform/days/records.ts';
import type { Reference, ReferenceKind } from '../../platform/days/routine.ts';
import {
  expectedOutput,
  hasPins,
  isPublishable,
  lapsedSupport,
  plansOf,
} from '../../platform/days/standing.ts';
import { problemOf } from '../../platform/problems/freeze.ts';
import type { Impasse, Plan } from '../../prisma/generated/client.ts';
import { checkPlan, countChanges, type Changes, type Conflict } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { taskById, TaskType } from '../lines/task-types.ts';
import { ConflictType } from '../plans/conflicts.ts';
import { PlanType } from '../plans/plan-type.ts';
import type { InCentre } from '../plans/stations.ts';
import { stretchFields } from '../plans/stretch-fields.ts';
import { ruleById, RuleType } from '../rules/types.ts';
import { workerById, WorkerType } from '../workers/types.ts';

const DifferenceKindType = describedEnum<DifferenceKind>('DifferenceKind', 'What has changed.', {
  WORKERS_GONE: 'Workers are no longer on the line.',
  WORKERS_CAME: 'Workers have come to the line.',
  TASKS: 'Tasks were added or removed.',
  PRECEDENCES: 'Tasks have other predecessors.',
  TIMES: 'Workers have other times for tasks.',
  RULES: 'Rules were added, changed, ended or set aside.',
  LINE_SETTINGS: "The line's stations, or whether everyone works.",
});

const DifferenceType = builder.objectRef<InCentre<Difference>>('Difference').implement({
  description: 'One reason why a result is out of date.',
  fields: (t) => ({
    kind: t.expose('kind', { description: 'What has changed.', type: DifferenceKindType }),
    workers: t.field({
      description: 'The workers concerned.',
      type: [WorkerType],
      resolve: (one, _args, context) => workerById.many(context, one.centreId, one.workerIds),
    }),
    tasks: t.field({
      description: 'The tasks concerned.',
      type: [TaskType],
      resolve: (one, _args, context) => taskById.many(context, one.centreId, one.taskIds),
    }),
    rules: t.field({
      description: 'The rules concerned, without any that have been deleted.',
      type: [RuleType],
      resolve: (one, _args, context) => ruleById.many(context, one.centreId, one.ruleIds),
    }),
  }),
});

function differencesOf(row: Plan | Impasse, { problem }: Period) {
  return differences(problemOf(row), problem).map((one) => ({ ...one, centreId: row.centreId }));
}

const ReferenceKindType = describedEnum<ReferenceKind>('ReferenceKind', 'An earlier plan.', {
  PUBLISHED: 'The one that is published for this period.',
  PREVIOUS_PERIOD: 'That of the period before.',
  ROTATION: "The day's turn in the adopted rotation.",
  STANDARD: "The line's standard plan.",
  LAST_DAY: 'The one that held longest on the last published day.',
});

const ComparisonType = builder.objectRef<Reference & Changes>('Comparison').implement({
  description: 'How a plan differs from the one that the workers know.',
  fields: (t) => ({
    kind: t.expose('kind', { description: 'Which plan that is.', type: ReferenceKindType }),
    stations: t.field({
      description: 'Its stations: a list of `number`, `workers` and `tasks`, by id.',
      type: 'JSON',
      resolve: ({ stations }) => stations,
    }),
    changedTasks: t.exposeInt('tasks', { description: 'How many tasks change hands.' }),
    changedSeats: t.exposeInt('seats', { description: 'How many workers change station.' }),
  }),
});

const PeriodPlanType = builder.objectRef<{ plan: Plan; period: Period }>('PeriodPlan').implement({
  description: 'A plan, held against its period as that stands now.',
  fields: (t) => ({
    plan: t.expose('plan', { description: 'The plan as it is stored.', type: PlanType }),
    isShown: t.boolean({
      description: 'Whether it is the one that the day counts with.',
      resolve: ({ plan, period }) => plan === period.shown,
    }),
    isPublishable: t.boolean({
      description: 'Whether it is valid, up to date and not yet published.',
      resolve: ({ plan, period }) => isPublishable(plan, period),
    }),
    outOfDate: t.field({
      description: 'What has changed since it was made. Empty while it is up to date.',
      type: [DifferenceType],
      resolve: ({ plan, period }) => differencesOf(plan, period),
    }),
    violations: t.field({
      description:
        "A list of what the checker finds against the period's problem, each with a `code`.",
      type: 'JSON',
      resolve: ({ plan, period }) => checkPlan(period.problem, stationsOf(plan)).violations,
    }),
    comparison: t.field({
      description: 'Null if the line has no earlier plan.',
      type: ComparisonType,
      nullable: true,
      resolve({ plan, period }) {
        const other = plan === period.published ? period.before : period.reference;
        return (
          other && { ...other, ...countChanges(problemOf(plan), other.stations, stationsOf(plan)) }
        );
      },
    }),
  }),
});

const ImpasseType = builder.objectRef<Impasse & { period: Period }>('Impasse').implement({
  description: "The last search's finding that a period has no plan.",
  fields: (t) => ({
    conflict: t.field({
      description: 'Why not. Null if time ran out, so that there may be a plan after all.',
      type: ConflictType,
      nullable: true,
      resolve: (impasse) =>
        impasse.conflict === null
          ? null
          : {
              ...(impasse.conflict as unknown as Conflict),
              centreId: impasse.centreId,
              problem: problemOf(impasse),
            },
    }),
    problem: t.expose('problem', { description: 'What was searched.', type: 'JSON' }),
    hasPins: t.boolean({ description: 'Whether a part was pinned.', resolve: hasPins }),
    outOfDate: t.field({
      description: 'What has changed since.',
      type: [DifferenceType],
      resolve: (impasse) => differencesOf(impasse, impasse.period),
    }),
  }),
});

interface PeriodOfDay extends Period {
  readonly records: DayRecords;
}

export const PeriodType = builder.objectRef<PeriodOfDay>('Period').implement({
  description: "A stretch of a line's shift with the same workers and the same published plan.",
  fields: (t) => ({
    ...stretchFields(t),
    isNow: t.boolean({
      description: "Whether the centre's clock is within it.",
      resolve: ({ records: { date, now }, ...period }) =>
        date === now.date && holds(period, now.minute),
    }),
    workerIds: t.idList({
      description: 'Who is on the line.',
      resolve: ({ problem }) => problem.workers.map(({ id }) => id),
    }),
    problem: t.expose('problem', {
      description: 'Its tasks, times and rules as they stand now, by id.',
      type: 'JSON',
    }),
    plans: t.field({
      description: 'Its published plan, proposals and draft.',
      type: [PeriodPlanType],
      resolve: (period) => plansOf(period).map((plan) => ({ plan, period })),
    }),
    shown: t.field({
      description: 'The chosen one of `plans`, or else the published one.',
      type: PeriodPlanType,
      nullable: true,
      resolve: (period) => period.shown && { plan: period.shown, period },
    }),
    impasse: t.field({
      description: 'Set when the last search found no plan.',
      type: ImpasseType,
      nullable: true,
      resolve: (period) => period.impasse && { ...period.impasse, period },
    }),
    rulesToAcknowledge: t.field({
      description: 'Rules that lapse because a supporting colleague is not on the line.',
      type: [RuleType],
      resolve: ({ records, problem }, _args, context) =>
        ruleById.many(context, records.centre.id, lapsedSupport(problem)),
    }),
    expectedOutput: t.float({
      description: 'Whole units from the plan on show. Zero if that cannot be worked.',
      resolve: expectedOutput,
    }),
  }),
});
