import { stretchOf } from '../../platform/calendar/stretch.ts';
import { toJson } from '../../platform/database.ts';
import type { Period } from '../../platform/days/day.ts';
import { recut } from '../../platform/days/recut.ts';
import { hasPins, isUpToDate, judge, plansOf } from '../../platform/days/standing.ts';
import type { Station } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { PlanType } from '../plans/plan-type.ts';
import {
  dateInput,
  expectStationNumber,
  lineIn,
  openDay,
  periodAt,
  planReplaced,
} from './inputs.ts';

const StationInput = builder.inputType('StationInput', {
  description: 'Who does what at one place.',
  fields: (t) => ({
    number: t.int({ description: 'Its physical place, from 1.', required: true }),
    workerIds: t.idList({ description: 'Who is there.', required: true }),
    taskIds: t.idList({ description: 'What they do.', required: true }),
  }),
});

centreMutation('planDraftSave', {
  description: "Stores a hand-made plan as a period's draft, valid or not, and shows it.",
  access: 'plan:write',
  input: (t) => ({
    date: dateInput(t),
    lineId: t.id({ description: 'The line.', required: true }),
    at: t.field({ description: 'A time within the period.', type: 'TimeOfDay', required: true }),
    stations: t.field({ description: 'In line order.', type: [StationInput], required: true }),
    replacedDraftId: t.id({ description: 'The draft that the period has, if any.' }),
  }),
  returns: { plan: PlanType },
  async resolve(change, { date, lineId, at, stations: input, replacedDraftId }) {
    const { db, centre } = change;
    const day = await recut(change, await openDay(change, date));
    const period = periodAt(lineIn(day, lineId, 'lineId'), at);
    const earlier = period.candidates.find(({ status }) => status === 'DRAFT');
    if (earlier && earlier.id !== replacedDraftId) {
      const message = 'Somebody else has saved a draft meanwhile. Look at it before replacing it.';
      throw new Refusal({ code: 'CHANGED_MEANWHILE', field: ['replacedDraftId'], message });
    }
    const known = day.people.map(({ worker }) => worker.id);
    const { stations, setAsideRuleIds } = judge(period.problem, stationsFrom(input, period, known));
    const bounded = plansOf(period).find((plan) => isUpToDate(plan, period) && !hasPins(plan));

    const place = { centreId: centre.id, lineId, date, ...stretchOf(period) };
    await db.plan.deleteMany({ where: { ...place, status: 'DRAFT' } });
    await db.plan.updateMany({ where: place, data: { chosen: false } });
    if (period.impasse && hasPins(period.impasse)) await db.impasse.deleteMany({ where: place });
    const plan = await db.plan.create({
      data: {
        ...place,
        status: 'DRAFT',
        kind: 'MANUAL',
        chosen: true,
        problem: toJson(period.problem),
        stations: toJson(stations),
        lowerBound: bounded?.lowerBound,
        setAsideRuleIds,
      },
    });
    change.audit({ lineId, details: { date } });
    change.announce('PLANS');
    return { plan };
  },
});

/** A draft may break any rule of a plan, but it names each of the centre's own things at most once. */
function stationsFrom(
  input: readonly (typeof StationInput.$inferInput)[],
  { problem }: Period,
  workerIds: readonly string[],
): Station[] {
  const unused = new Set([...workerIds, ...problem.tasks.map(({ id }) => id)]);
  const numbers = new Set<number>();
  return input.map(({ number, workerIds: workers, taskIds: tasks }, index) => {
    const field = ['stations', String(index)];
    expectStationNumber(number, ...field, 'number');
    const isNew = !numbers.has(number) && [...workers, ...tasks].every((id) => unused.delete(id));
    if (!isNew) {
      const message = `Station ${number} names something unknown, or something a second time.`;
      throw new Refusal({ code: 'INVALID', field, message });
    }
    numbers.add(number);
    return { number, workers, tasks };
  });
}

centreMutation('planChoose', {
  description: "Shows one of a period's plans, for all staff. Nothing reaches the floor yet.",
  access: 'plan:write',
  input: (t) => ({ planId: t.id({ description: 'The plan to show.', required: true }) }),
  returns: { plan: PlanType },
  async resolve(change, { planId: id }) {
    const { db } = change;
    const plan = await db.plan.findFirst({ where: { id, status: { not: 'SUPERSEDED' } } });
    if (!plan) throw planReplaced('planId');
    const { lineId, date, fromMinute, untilMinute } = plan;
    await db.plan.updateMany({
      where: { lineId, date, fromMinute: { lt: untilMinute }, untilMinute: { gt: fromMinute } },
      data: { chosen: false },
    });
    change.audit({ lineId, details: { date, kind: plan.kind } });
    change.announce('PLANS');
    const chosen = plan.status !== 'PUBLISHED';
    return { plan: await db.plan.update({ where: { id }, data: { chosen } }) };
  },
});
