import { z } from 'zod';
import type { Change } from '../../platform/centres/change.ts';
import { toJson } from '../../platform/database.ts';
import { replaceRuns, startRun } from '../../platform/runs/runs.ts';
import { MAX_PERIODS, type Question } from '../../solver/index.ts';
import { found, validate } from '../graphql/checks.ts';
import { centreMutation, type InputFields } from '../graphql/mutation.ts';
import { lessonsFor } from './lessons.ts';
import { methodFor, MethodInput } from './method.ts';
import { changesOf } from './scenario.ts';
import { StudyType } from './study-type.ts';
import { subjectOf, type Subject, type SubjectInput } from './subject.ts';

const MAX_SECONDS = 4 * 60 * 60;

function studyInputs(t: InputFields, defaultSeconds: number) {
  return {
    lineId: t.id({ description: 'The line.', required: true }),
    scenarioId: t.id({ description: 'One of its scenarios, instead of the line as it is.' }),
    workerIds: t.idList({ description: "The crew, instead of the line's or the scenario's own." }),
    timeLimit: t.float({
      description: `In seconds, at most ${MAX_SECONDS}.`,
      required: true,
      defaultValue: defaultSeconds,
    }),
  };
}

async function start(
  change: Change,
  input: SubjectInput & { timeLimit: number },
  ask: (subject: Subject) => Question | Promise<Question>,
) {
  validate(z.object({ timeLimit: z.number().min(0.1).max(MAX_SECONDS) }), input);
  const subject = await subjectOf(change, input);
  const { lineId, scenario } = subject;
  const question = await ask(subject);
  const run = await startRun(change, {
    queue: 'DESIGN',
    question,
    seconds: input.timeLimit,
    lineId,
  });
  const study = await change.db.study.create({
    data: {
      centreId: run.centreId,
      runId: run.id,
      scenarioId: scenario?.id,
      label: scenario?.name,
      addedTasks: toJson(scenario ? changesOf(scenario).addedTasks : []),
    },
  });
  change.audit({ lineId });
  change.announce('DESIGN');
  return { study: { ...study, run } };
}

centreMutation('planStudyStart', {
  description: 'Searches for the shortest cycle, or for the fewest workers within a cycle time.',
  access: 'design:write',
  input: (t) => ({
    ...studyInputs(t, 60),
    cycleTime: t.float({ description: 'Asks for the fewest workers within this many seconds.' }),
    method: t.field({ description: 'EXACT, unless given.', type: MethodInput }),
  }),
  returns: { study: StudyType },
  resolve(change, input) {
    validate(z.object({ cycleTime: z.number().min(0.01).max(1e9).nullish() }), input);
    return start(change, input, ({ problem }) => ({
      kind: 'PLAN',
      problem,
      method: methodFor(problem, input.method),
      cycleTime: input.cycleTime ?? undefined,
    }));
  },
});

centreMutation('crewSizesStudyStart', {
  description: 'Searches for the best output with each number of people, and for which people.',
  access: 'design:write',
  input: (t) => studyInputs(t, 30),
  returns: { study: StudyType },
  resolve: (change, input) =>
    start(change, input, ({ problem }) => ({ kind: 'CREW_SIZES', problem })),
});

centreMutation('rotationStudyStart', {
  description:
    'Searches for one plan per period, with as many different pairs of worker and task as possible.',
  access: 'design:write',
  input: (t) => ({
    ...studyInputs(t, 10),
    periods: t.int({
      description: `How many periods or days, at most ${MAX_PERIODS}.`,
      required: true,
    }),
    outputLoss: t.float({ description: 'The most output to give up, in percent.', required: true }),
  }),
  returns: { study: StudyType },
  resolve(change, input) {
    const { periods, outputLoss } = validate(
      z.object({ periods: z.int().min(1).max(MAX_PERIODS), outputLoss: z.number().min(0).max(90) }),
      input,
    );
    const limit = { outputLoss };
    return start(change, input, ({ problem }) => ({ kind: 'ROTATION', problem, periods, limit }));
  },
});

centreMutation('fragilityStudyStart', {
  description: 'Works out what absences do to a line, and which tasks are most worth learning.',
  access: 'design:write',
  input: (t) => ({
    ...studyInputs(t, 60),
    absenceRate: t.float({
      description: 'The chance, in percent, that a worker is away on a day.',
      required: true,
      defaultValue: 10,
    }),
    learntTime: t.float({
      description: "A learner's time for a task, in percent of the colleagues' mean time.",
      required: true,
      defaultValue: 120,
    }),
  }),
  returns: { study: StudyType },
  resolve(change, input) {
    const { absenceRate, learntTime } = validate(
      z.object({
        absenceRate: z.number().min(0).max(90),
        learntTime: z.number().min(10).max(1000),
      }),
      input,
    );
    return start(change, input, async (subject) => ({
      kind: 'FRAGILITY',
      problem: subject.problem,
      absenceRate,
      learnable: await lessonsFor(change.db, subject, learntTime),
    }));
  },
});

centreMutation('studyDelete', {
  description: 'Deletes a study, and ends its search. What was adopted from it stays.',
  access: 'design:write',
  input: (t) => ({ studyId: t.id({ description: 'The study.', required: true }) }),
  returns: {},
  async resolve(change, { studyId: id }) {
    const { db } = change;
    const { run } = found(
      await db.study.findUnique({ where: { id }, include: { run: true } }),
      'studyId',
    );
    await replaceRuns(change, [run]);
    await db.run.delete({ where: { id: run.id } });
    change.audit({ lineId: run.lineId });
    change.announce('DESIGN');
    return {};
  },
});
