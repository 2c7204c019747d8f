import { localTime } from '../../platform/calendar/dates.ts';
import { toJson } from '../../platform/database.ts';
import { judge } from '../../platform/days/standing.ts';
import { contentsOf } from '../../platform/runs/runs.ts';
import type { Baseline, BaselineKind, Run } from '../../prisma/generated/client.ts';
import type { Plan, TimedStation } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { found } from '../graphql/checks.ts';
import { describedEnum } from '../graphql/enums.ts';
import { Refusal } from '../graphql/errors.ts';
import { rowsBy } from '../graphql/loaders.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { LineType } from '../lines/types.ts';
import { LayoutType } from './result-types.ts';
import { problemStudiedBy } from './study.ts';
import { liveProblem } from './subject.ts';

const BaselineKindType = describedEnum<BaselineKind>('BaselineKind', 'What was adopted.', {
  STANDARD: 'One plan. Mornings stay close to it until a day is published, and then to that day.',
  ROTATION: 'One plan for each working day in turn. It goes before any other.',
});

const BaselineType = builder.objectRef<Baseline>('Baseline').implement({
  description: 'An adopted result of design time, from which mornings start.',
  fields: (t) => ({
    kind: t.expose('kind', { description: 'What it is.', type: BaselineKindType }),
    startsOn: t.expose('startsOn', { description: 'Its first day.', type: 'Date' }),
    adoptedAt: t.expose('adoptedAt', { description: 'When it was adopted.', type: 'DateTime' }),
    layouts: t.field({
      description: 'Its plans, with the times of when it was adopted.',
      type: [LayoutType],
      resolve: ({ centreId, plans }) =>
        (plans as unknown as TimedStation[][]).map((stations) => ({
          centreId,
          stations,
          cycleTime: Math.max(0, ...stations.map(({ time }) => time)),
        })),
    }),
  }),
});

const baselinesByLine = rowsBy(
  (baseline: Baseline) => baseline.lineId,
  (db, ids) => db.baseline.findMany({ where: { lineId: { in: ids } }, orderBy: { kind: 'asc' } }),
);

builder.objectField(LineType, 'baselines', (t) =>
  t.field({
    description: 'Its standard plan and its rotation, where it has them.',
    type: [BaselineType],
    resolve: ({ centreId, id }, _args, context) => baselinesByLine(context, centreId, id),
  }),
);

function resultOf(run: Run): { kind: BaselineKind; plans: readonly Plan[] } {
  const plan = contentsOf(run, 'PLAN')?.answer?.plan;
  if (plan) return { kind: 'STANDARD', plans: [plan] };
  const plans = contentsOf(run, 'ROTATION')?.answer?.periods ?? [];
  if (plans.length > 0) return { kind: 'ROTATION', plans };
  const message = 'Only a plan or a rotation can be adopted, once its run has ended.';
  throw new Refusal({ code: 'NOTHING_TO_ADOPT', field: ['studyId'], message });
}

centreMutation('studyAdopt', {
  description:
    "Makes a study's result the line's standard plan or rotation, in place of the present one. " +
    'It must be valid with the tasks, times and required rules of the line as it is.',
  access: 'plan:write',
  input: (t) => ({
    studyId: t.id({ description: 'The study.', required: true }),
    startsOn: t.field({ description: 'Today, unless given.', type: 'Date' }),
  }),
  returns: { baseline: BaselineType },
  async resolve(change, { studyId: id, ...input }) {
    const { db, centre } = change;
    const { run } = found(
      await db.study.findUnique({ where: { id }, include: { run: true } }),
      'studyId',
    );
    const lineId = found(run.lineId, 'studyId');
    const { kind, plans } = resultOf(run);
    const crew = problemStudiedBy(run).workers.map((worker) => worker.id);
    // Mornings find a place for everyone. The plan that they start from need not.
    const live = { ...(await liveProblem(change, lineId, crew)), everyoneWorks: false };
    const judged = plans.map(({ stations }) => judge(live, stations));
    const violations = judged.find(({ faults }) => faults.length > 0)?.faults;
    if (violations) {
      const message =
        'This result is not valid for the line as it is. Change the line first, or search again.';
      throw new Refusal({
        code: 'NOT_VALID_FOR_LINE',
        field: ['studyId'],
        message,
        values: { violations },
      });
    }

    const key = { centreId: centre.id, lineId, kind };
    const startsOn = input.startsOn ?? localTime(centre).date;
    await db.baseline.deleteMany({ where: key });
    const stored = toJson(judged.map(({ stations }) => stations));
    change.audit({ lineId, details: { kind, date: startsOn } });
    change.announce('DESIGN', 'PLANS');
    return { baseline: await db.baseline.create({ data: { ...key, startsOn, plans: stored } }) };
  },
});

centreMutation('baselineRemove', {
  description: 'Stops mornings from starting from a standard plan or rotation.',
  access: 'plan:write',
  input: (t) => ({
    lineId: t.id({ description: 'The line.', required: true }),
    kind: t.field({ description: 'Which of the two.', type: BaselineKindType, required: true }),
  }),
  returns: {},
  async resolve(change, where) {
    found(await change.db.baseline.findFirst({ where }), 'lineId');
    await change.db.baseline.deleteMany({ where });
    change.audit({ lineId: where.lineId, details: { kind: where.kind } });
    change.announce('DESIGN', 'PLANS');
    return {};
  },
});
