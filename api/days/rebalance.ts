import type { Period } from '../../platform/days/day.ts';
import { proposeLoans } from '../../platform/days/lending.ts';
import { prepareDay, search } from '../../platform/days/rebalance.ts';
import { recut } from '../../platform/days/recut.ts';
import type { FrozenRule } from '../../platform/problems/rules.ts';
import { builder } from '../graphql/builder.ts';
import { found } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { RunType } from '../runs/types.ts';
import {
  dateInput,
  expectPlannable,
  expectStationNumber,
  lineIn,
  openDay,
  periodAt,
} from './inputs.ts';

centreMutation('dayPrepare', {
  description: 'Starts a search for each period that has no plan for its crew. Safe to repeat.',
  access: 'plan:write',
  input: (t) => ({ date: dateInput(t) }),
  returns: {},
  async resolve(change, { date }) {
    expectPlannable(change, date);
    await prepareDay(change, date);
    change.audit({ details: { date } });
    return {};
  },
});

const PinInput = builder.inputType('PinInput', {
  description: 'Keeps a worker with a task, at a station, or both.',
  fields: (t) => ({
    workerId: t.id({ description: 'The worker.', required: true }),
    taskId: t.id({ description: 'A task that stays with them.' }),
    stationNumber: t.int({ description: 'The station at which they stay.' }),
  }),
});

centreMutation('lineRebalance', {
  description: "Searches a line's day afresh, in place of any search that is under way.",
  access: 'plan:write',
  input: (t) => ({
    date: dateInput(t),
    lineId: t.id({ description: 'The line.', required: true }),
    at: t.field({ description: 'Only the period that holds this time.', type: 'TimeOfDay' }),
    pins: t.field({
      description: 'What must stay as it is in that period, or in the first.',
      type: [PinInput],
      required: true,
      defaultValue: [],
    }),
  }),
  returns: { run: RunType },
  async resolve(change, { date, lineId, at, pins }) {
    const day = await recut(change, await openDay(change, date));
    const lineDay = lineIn(day, lineId, 'lineId');
    const [first] = lineDay.periods;
    if (!first) {
      throw new Refusal({ code: 'NO_TASKS', field: ['lineId'], message: 'The line has no tasks.' });
    }
    const period = at == null ? first : periodAt(lineDay, at);
    const periods = at == null && pins.length === 0 ? lineDay.periods : [period];
    const run = await search(change, day, lineDay, periods, rulesOf(pins, period));
    await proposeLoans(change, day, { isSearching: true });
    change.audit({ lineId, details: { date } });
    return { run };
  },
});

function rulesOf(
  pins: readonly (typeof PinInput.$inferInput)[],
  { problem }: Period,
): FrozenRule[] {
  const rules = pins.flatMap(({ workerId, taskId, stationNumber: station }, index) => {
    const field = ['pins', String(index)];
    const among = (items: readonly { id: string }[], id: string, name: string) =>
      found(
        items.find((item) => item.id === id),
        ...field,
        name,
      ).id;
    const worker = among(problem.workers, workerId, 'workerId');
    const kept: FrozenRule[] = [];
    if (taskId != null) {
      kept.push({
        id: null,
        kind: 'MUST_DO',
        worker,
        task: among(problem.tasks, taskId, 'taskId'),
      });
    }
    if (station != null) {
      expectStationNumber(station, ...field, 'stationNumber');
      kept.push({ id: null, kind: 'AT_STATION', worker, station });
    }
    return kept;
  });
  return [...new Map(rules.map((rule) => [JSON.stringify(rule), rule])).values()];
}
