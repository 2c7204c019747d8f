import {
  around,
  common,
  overlap,
  stretchOf,
  type Stretch,
} from '../../platform/calendar/stretch.ts';
import type { Change } from '../../platform/centres/change.ts';
import type { Day, Period } from '../../platform/days/day.ts';
import { stationsOf } from '../../platform/days/published.ts';
import { prepareDay } from '../../platform/days/rebalance.ts';
import { copyPlan } from '../../platform/days/recut.ts';
import { isUpToDate, judge, lapsedSupport } from '../../platform/days/standing.ts';
import type { Plan } from '../../prisma/generated/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { PlanType } from '../plans/plan-type.ts';
import { dateInput, lineIn, openDay, periodAt, planReplaced } from './inputs.ts';

centreMutation('planPublish', {
  description:
    'Puts plans of one day on the floor, all or none. Each must be valid and up to date, and ' +
    'leave nobody on two lines at once, so publish both lines of a loan together.',
  access: 'plan:write',
  input: (t) => ({
    planIds: t.idList({ description: 'At most one for each period.', required: true }),
    acknowledgedRuleIds: t.idList({
      description: "Those of their periods' `rulesToAcknowledge`.",
      required: true,
      defaultValue: [],
    }),
  }),
  returns: { plans: [PlanType] },
  async resolve(change, { planIds, acknowledgedRuleIds }) {
    const first = await change.db.plan.findUnique({ where: { id: planIds[0] ?? '' } });
    if (!first) throw planReplaced('planIds');
    const { date } = first;
    const day = await openDay(change, date);
    const taken = new Set<Period>();
    const plans: Plan[] = [];
    for (const id of planIds) {
      const { plan, period, line } = locate(day, id, taken);
      expectFit(plan, period, line, acknowledgedRuleIds);
      plans.push(await publish(change, plan, period));
    }
    await expectNobodyOnTwoLines(change, day, plans);
    await prepareDay(change, date);

    const lineIds = [...new Set(plans.map(({ lineId }) => lineId))];
    const acknowledged = [...new Set(plans.flatMap((plan) => plan.acknowledgedRuleIds))];
    change.audit({
      lineId: lineIds.length === 1 ? lineIds[0] : null,
      details: { date, lineIds, acknowledgedRuleIds: acknowledged },
    });
    return { plans };
  },
});

centreMutation('planWithdraw', {
  description: "Takes a period's published plan off the floor, as when its line cannot run.",
  access: 'plan:write',
  input: (t) => ({
    date: dateInput(t),
    lineId: t.id({ description: 'The line.', required: true }),
    at: t.field({ description: 'A time within the period.', type: 'TimeOfDay', required: true }),
  }),
  returns: {},
  async resolve(change, { date, lineId, at }) {
    const period = periodAt(lineIn(await openDay(change, date), lineId, 'lineId'), at);
    await supersede(change, { lineId, date, ...stretchOf(period) });
    await prepareDay(change, date);
    change.audit({ lineId, details: { date } });
    return {};
  },
});

function locate({ lines }: Day, id: string, taken: Set<Period>) {
  for (const { line, periods } of lines) {
    for (const period of periods.filter((one) => !taken.has(one))) {
      const plan = period.candidates.find((candidate) => candidate.id === id);
      if (!plan) continue;
      taken.add(period);
      return { plan, period, line: line.name };
    }
  }
  throw planReplaced('planIds');
}

function expectFit(plan: Plan, period: Period, line: string, acknowledged: readonly string[]) {
  const refusal = (code: string, fault: string, values: object = {}) =>
    new Refusal({
      code,
      field: ['planIds'],
      message: `The plan of ${line} ${fault}.`,
      values: { planId: plan.id, line, ...values },
    });
  if (!isUpToDate(plan, period)) throw refusal('PLAN_OUT_OF_DATE', 'is out of date. Rebalance it');
  const { faults: violations } = judge(period.problem, stationsOf(plan));
  if (violations.length > 0) throw refusal('PLAN_INVALID', 'is not valid', { violations });
  const ruleIds = lapsedSupport(period.problem).filter((id) => !acknowledged.includes(id));
  if (ruleIds.length > 0) {
    throw refusal('NOT_ACKNOWLEDGED', 'has lapsed rules that are not acknowledged', { ruleIds });
  }
}

async function publish(change: Change, plan: Plan, period: Period): Promise<Plan> {
  const { db, actor } = change;
  const place = { lineId: plan.lineId, date: plan.date, ...stretchOf(period) };
  await supersede(change, place);
  await db.impasse.deleteMany({ where: place });
  await db.plan.deleteMany({ where: { ...place, publishedAt: null, id: { not: plan.id } } });
  return db.plan.update({
    where: { id: plan.id },
    data: {
      status: 'PUBLISHED',
      chosen: false,
      acknowledgedRuleIds: lapsedSupport(period.problem),
      publishedAt: new Date(),
      publishedById: actor?.id,
      publishedByName: actor?.name,
    },
  });
}

/** A published plan that reaches beyond the stretch goes on holding there. */
async function supersede({ db, announce }: Change, place: Stretch & Pick<Plan, 'lineId' | 'date'>) {
  const { lineId, date } = place;
  const published = await db.plan.findMany({ where: { lineId, date, status: 'PUBLISHED' } });
  for (const plan of published.filter((other) => overlap(other, place))) {
    for (const rest of around(plan, place)) await copyPlan(db, plan, rest);
    const data = { status: 'SUPERSEDED', ...common(plan, place) } as const;
    await db.plan.update({ where: { id: plan.id }, data });
  }
  announce('PLANS');
}

/** A centre's changes take turns, so this holds also when two supervisors publish at once. */
async function expectNobodyOnTwoLines({ db }: Change, { records }: Day, plans: readonly Plan[]) {
  const { date, lines, workers } = records;
  const published = await db.plan.findMany({ where: { date, status: 'PUBLISHED' } });
  const crewOf = (plan: Plan) => stationsOf(plan).flatMap((station) => station.workers);
  for (const plan of plans) {
    for (const other of published.filter((one) => one.id !== plan.id && overlap(one, plan))) {
      const line = lines.find(({ id }) => id === other.lineId);
      const worker = workers.find(({ id }) =>
        [plan, other].every((one) => crewOf(one).includes(id)),
      );
      if (!line || !worker) continue;
      throw new Refusal({
        code: 'ON_TWO_LINES',
        field: ['planIds'],
        message: `${worker.name} is still in the published plan of ${line.name}. Publish a new one for it too, or withdraw it.`,
        values: { worker: worker.name, line: line.name, lineId: line.id },
      });
    }
  }
}
