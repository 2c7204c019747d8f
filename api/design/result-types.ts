import type { CrewSize, Plan, Result, RotationAnswer, Status } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { ConflictType, type About } from '../plans/conflicts.ts';
import { stationsIn, StationType, unitsPerHour, type InCentre } from '../plans/stations.ts';

export const StatusType = describedEnum<Status>('ResultStatus', 'What a search has established.', {
  OPTIMAL: 'Nothing better exists.',
  FEASIBLE: 'There is a result. A better one may exist.',
  INFEASIBLE: 'No result exists.',
  UNKNOWN: 'Time ran out with neither a result nor a proof.',
});

export const LayoutType = builder.objectRef<InCentre<Plan>>('Layout').implement({
  description: 'Workers and tasks on stations, for no day in particular.',
  fields: (t) => ({
    stations: t.field({
      description: 'The stations in use, in line order.',
      type: [StationType],
      resolve: (plan) => stationsIn(plan.centreId, plan),
    }),
    cycleTime: t.exposeFloat('cycleTime', { description: 'The longest station time.' }),
    unitsPerHour: t.float({
      description: 'Null if the cycle time is zero.',
      nullable: true,
      resolve: ({ cycleTime }) => unitsPerHour(cycleTime),
    }),
  }),
});

const layoutOf = ({ plan, centreId }: InCentre<{ plan: Plan | null }>) =>
  plan && { ...plan, centreId };

const conflictOf = ({ conflict, centreId, problem }: About<Pick<Result, 'conflict'>>) =>
  conflict && { ...conflict, centreId, problem };

export const PlanResultType = builder.objectRef<About<Result>>('PlanResult').implement({
  description: 'What a search for one plan found.',
  fields: (t) => ({
    status: t.expose('status', { description: 'What is established.', type: StatusType }),
    layout: t.field({
      description: 'The best plan.',
      type: LayoutType,
      nullable: true,
      resolve: layoutOf,
    }),
    lowerBound: t.exposeFloat('lowerBound', {
      description: 'No plan has a shorter cycle time, or fewer workers if that was asked.',
      nullable: true,
    }),
    idleWorkerIds: t.exposeIDList('idleWorkers', { description: 'Those without a station.' }),
    setAsideRuleIndices: t.exposeIntList('setAsideRules', {
      description: "Which of the problem's preferred rules gave way.",
    }),
    conflict: t.field({
      description: 'Why there is no plan.',
      type: ConflictType,
      nullable: true,
      resolve: conflictOf,
    }),
    nodes: t.exposeFloat('nodes', { description: 'Steps of search.' }),
    seconds: t.exposeFloat('seconds', { description: 'How long it searched.' }),
  }),
});

export const CrewSizeType = builder.objectRef<InCentre<CrewSize>>('CrewSize').implement({
  description: 'The best that some number of people can do.',
  fields: (t) => ({
    size: t.exposeInt('size', { description: 'The most people on the line.' }),
    status: t.expose('status', { description: 'What is established.', type: StatusType }),
    layout: t.field({
      description: 'The best plan.',
      type: LayoutType,
      nullable: true,
      resolve: layoutOf,
    }),
  }),
});

export const RotationResultType = builder
  .objectRef<About<RotationAnswer>>('RotationResult')
  .implement({
    description: 'One plan per period.',
    fields: (t) => ({
      status: t.expose('status', { description: 'What is established.', type: StatusType }),
      variety: t.exposeInt('variety', {
        description: 'The number of different pairs of worker and task in all periods.',
        nullable: true,
      }),
      varietyBound: t.exposeInt('varietyBound', {
        description: 'No rotation within the limit has more.',
        nullable: true,
      }),
      meanCycleTime: t.exposeFloat('meanCycleTime', {
        description: 'Over all periods.',
        nullable: true,
      }),
      bestCycleTime: t.exposeFloat('bestCycleTime', {
        description: 'The shortest found without rotation.',
        nullable: true,
      }),
      periods: t.field({
        description: 'Empty without a rotation.',
        type: [LayoutType],
        resolve: ({ periods, centreId }) => periods.map((plan) => ({ ...plan, centreId })),
      }),
      setAsideRuleIndices: t.exposeIntList('setAsideRules', {
        description: "Which of the problem's preferred rules gave way.",
      }),
      conflict: t.field({
        description: 'Why there is none.',
        type: ConflictType,
        nullable: true,
        resolve: conflictOf,
      }),
    }),
  });
