import { progressOf, type RunProgress } from '../../platform/runs/runs.ts';
import type { Run, RunStatus } from '../../prisma/generated/client.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { rowById } from '../graphql/loaders.ts';
import { lineById, LineType } from '../lines/types.ts';
import { stationsIn, StationType } from '../plans/stations.ts';

export const runById = rowById((db, ids) => db.run.findMany({ where: { id: { in: ids } } }));

const RunStatusType = describedEnum<RunStatus>('RunStatus', 'Where a run stands.', {
  QUEUED: 'Waiting for a job runner.',
  RUNNING: 'Searching.',
  FINISHED: 'Ended on a proof or at its time limit.',
  CANCELLED: 'Stopped early. Its best result so far is kept.',
  FAILED: 'Ended by a fault, without a result.',
});

const MilestoneType = builder.objectRef<RunProgress['history'][number]>('Milestone').implement({
  description: 'How far a search had come at one moment.',
  fields: (t) => ({
    seconds: t.exposeFloat('seconds', { description: 'Since the search started.' }),
    best: t.exposeFloat('best', {
      description: "The objective's best value so far.",
      nullable: true,
    }),
    bound: t.exposeFloat('bound', {
      description: 'The best value still conceivable.',
      nullable: true,
    }),
  }),
});

export const RunType = builder.objectRef<Run>('Run').implement({
  description: 'One search on one frozen problem. Later edits never change it.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the run.' }),
    status: t.expose('status', { description: 'Where it stands.', type: RunStatusType }),
    line: t.field({
      description: 'The line that it is about, if only one.',
      type: LineType,
      nullable: true,
      resolve: ({ centreId, lineId }, _args, context) => lineById(context, centreId, lineId),
    }),
    timeLimit: t.exposeFloat('seconds', { description: 'In seconds. A proof ends it sooner.' }),
    createdAt: t.expose('createdAt', { description: 'When it was asked for.', type: 'DateTime' }),
    startedAt: t.expose('startedAt', {
      description: 'When the search began.',
      type: 'DateTime',
      nullable: true,
    }),
    endedAt: t.expose('endedAt', {
      description: 'When it ended.',
      type: 'DateTime',
      nullable: true,
    }),
    failure: t.exposeString('failure', {
      description: 'Why it failed, in English.',
      nullable: true,
    }),
    milestones: t.field({
      description: 'Its better results and bounds, oldest first. A long history is thinned out.',
      type: [MilestoneType],
      resolve: (run) => progressOf(run)?.history ?? [],
    }),
    shareDone: t.float({
      description: 'From 0 to 1, where the work is known in advance.',
      nullable: true,
      resolve: (run) => progressOf(run)?.latest.share,
    }),
    bestStations: t.field({
      description: 'The best plan so far, where the search is for one plan.',
      type: [StationType],
      nullable: true,
      resolve(run) {
        const plan = progressOf(run)?.latest.plan;
        return plan && stationsIn(run.centreId, plan);
      },
    }),
  }),
});

builder.objectField(CentreType, 'run', (t) =>
  t.field({
    description: 'One of its runs.',
    type: RunType,
    nullable: true,
    args: { id: t.arg.id({ description: "The run's id.", required: true }) },
    resolve: (centre, { id }, context) => runById(context, centre.id, id),
  }),
);
