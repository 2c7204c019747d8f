import { contentsOf } from '../../platform/runs/runs.ts';
import type { Run, Study } from '../../prisma/generated/client.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { fetchPage, pageArgs, pageType } from '../graphql/pages.ts';
import { RunType } from '../runs/types.ts';
import { FragilityResultType } from './fragility-types.ts';
import { MethodNameType, nameOf } from './method.ts';
import { CrewSizeType, PlanResultType, RotationResultType } from './result-types.ts';
import { AddedTaskType } from './scenario-type.ts';
import { addedTasksOf, problemStudiedBy } from './study.ts';

const kinds = {
  PLAN: 'The best plan.',
  CREW_SIZES: 'Output against the number of people.',
  ROTATION: 'Job rotation.',
  FRAGILITY: 'Absences and training.',
};

const StudyKindType = describedEnum('StudyKind', 'What a study asks.', kinds);

function about<T extends object>(answer: T | null | undefined, run: Run) {
  return answer && { ...answer, centreId: run.centreId, problem: problemStudiedBy(run) };
}

export const StudyType = builder.objectRef<Study & { run: Run }>('Study').implement({
  description:
    'A question of design time, with its answer once its run has ended. Follow it with ' +
    '`runUpdated`. Of the fields for the four kinds, those of other kinds are null.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the study.' }),
    kind: t.field({
      description: 'What it asks.',
      type: StudyKindType,
      resolve: ({ run }) => run.kind as keyof typeof kinds,
    }),
    run: t.expose('run', { description: 'Its search.', type: RunType }),
    scenarioId: t.exposeID('scenarioId', {
      description: 'Null for the line itself.',
      nullable: true,
    }),
    scenarioName: t.exposeString('label', { description: 'As it was then.', nullable: true }),
    addedTasks: t.field({
      description:
        'The tasks that the scenario added. `Station.taskIds` has them, `tasks` does not.',
      type: [AddedTaskType],
      resolve: addedTasksOf,
    }),
    workerIds: t.idList({
      description: 'Its crew.',
      resolve: ({ run }) => problemStudiedBy(run).workers.map(({ id }) => id),
    }),
    problem: t.field({
      description: 'The frozen input: tasks, times and rules, by id.',
      type: 'JSON',
      resolve: ({ run }) => problemStudiedBy(run),
    }),
    method: t.field({
      description: 'PLAN: how it searches.',
      type: MethodNameType,
      nullable: true,
      resolve: ({ run }) =>
        run.kind === 'PLAN' ? nameOf(contentsOf(run, 'PLAN')?.question.method) : null,
    }),
    cycleTimeLimit: t.float({
      description: 'PLAN: the cycle time within which it seeks the fewest workers, if it does.',
      nullable: true,
      resolve: ({ run }) => contentsOf(run, 'PLAN')?.question.cycleTime,
    }),
    plan: t.field({
      description: 'PLAN: the answer.',
      type: PlanResultType,
      nullable: true,
      resolve: ({ run }) => about(contentsOf(run, 'PLAN')?.answer, run),
    }),
    crewSizes: t.field({
      description: 'CREW_SIZES: the answer, from one person up.',
      type: [CrewSizeType],
      nullable: true,
      resolve: ({ run, centreId }) =>
        contentsOf(run, 'CREW_SIZES')?.answer?.sizes.map((size) => ({ ...size, centreId })),
    }),
    rotation: t.field({
      description: 'ROTATION: the answer.',
      type: RotationResultType,
      nullable: true,
      resolve: ({ run }) => about(contentsOf(run, 'ROTATION')?.answer, run),
    }),
    absenceRate: t.float({
      description: 'FRAGILITY: the chance, in percent, that a worker is away.',
      nullable: true,
      resolve: ({ run }) => contentsOf(run, 'FRAGILITY')?.question.absenceRate,
    }),
    fragility: t.field({
      description: 'FRAGILITY: the answer.',
      type: FragilityResultType,
      nullable: true,
      resolve: ({ run }) => contentsOf(run, 'FRAGILITY')?.answer,
    }),
  }),
});

const StudyPageType = pageType(StudyType);
const include = { run: true } as const;

builder.objectFields(CentreType, (t) => ({
  study: t.field({
    description: 'One of its studies.',
    type: StudyType,
    nullable: true,
    args: { id: t.arg.id({ description: "The study's id.", required: true }) },
    resolve: (centre, { id }, context) =>
      context.read(centre.id, (db) => db.study.findUnique({ where: { id }, include })),
  }),
  studies: t.field({
    description: 'Its studies.',
    type: StudyPageType,
    args: {
      lineId: t.arg.id({ description: 'Only those of this line.' }),
      kind: t.arg({ description: 'Only those of this kind.', type: StudyKindType }),
      ...pageArgs,
    },
    resolve(centre, { lineId, kind, ...page }, context) {
      const run = { lineId: lineId ?? undefined, kind: kind ?? undefined };
      return fetchPage(page, ({ where, ...window }) =>
        context.read(centre.id, (db) =>
          db.study.findMany({ ...window, where: { ...where, run }, include }),
        ),
      );
    },
  }),
}));
