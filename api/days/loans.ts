import type { Stretch } from '../../platform/calendar/stretch.ts';
import type { Change } from '../../platform/centres/change.ts';
import type { Day } from '../../platform/days/day.ts';
import { prepareDay } from '../../platform/days/rebalance.ts';
import { rulesAgainstLoan, staysDuring } from '../../platform/days/whereabouts.ts';
import { hasTimesOn } from '../../platform/problems/freeze.ts';
import { builder } from '../graphql/builder.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { dateInput, lineIn, openDay, stretchFrom, stretchInputs, workerIn } from './inputs.ts';

const LoanInput = builder.inputType('LoanInput', {
  description: 'One worker moving to another line.',
  fields: (t) => ({
    workerId: t.id({ description: 'Who moves.', required: true }),
    lineId: t.id({ description: 'The line that borrows them.', required: true }),
  }),
});

centreMutation('loansCreate', {
  description:
    'Lends workers to other lines for a day or part of it, and rebalances. A loan that would ' +
    'drop a required rule about a person takes a psychologist, or that rule set aside first.',
  access: 'plan:write',
  input: (t) => ({
    date: dateInput(t),
    loans: t.field({ description: 'Made together.', type: [LoanInput], required: true }),
    ...stretchInputs(t),
  }),
  returns: {},
  async resolve(change, { date, loans, ...hours }) {
    const day = await openDay(change, date);
    const stretch = stretchFrom(change, hours);
    loans.forEach((loan, index) => expectLendable(change, day, loan, stretch, index));
    return place(change, date, stretch, loans);
  },
});

function expectLendable(
  change: Change,
  day: Day,
  { workerId, lineId }: typeof LoanInput.$inferInput,
  stretch: Stretch,
  index: number,
): void {
  const field = ['loans', String(index)];
  const person = workerIn(day, workerId, ...field, 'workerId');
  const { line } = lineIn(day, lineId, ...field, 'lineId');
  const { worker } = person;
  const refusal = (code: string, fault: string, more: object = {}) => {
    const values = { worker: worker.name, line: line.name, ...more };
    return new Refusal({ code, field, message: `${worker.name} ${fault}.`, values });
  };
  if (staysDuring(person, stretch).every(({ kind }) => kind === 'AWAY')) {
    throw refusal('WORKER_AWAY', 'is away then');
  }
  if (lineId === worker.homeLineId) return;
  if (!hasTimesOn(line, workerId)) throw refusal('NO_TIMES', `has no times on ${line.name}`);
  const ruleIds = rulesAgainstLoan(day.records.rules, day.people, worker, stretch).map(
    ({ id }) => id,
  );
  if (ruleIds.length > 0 && !change.can('personRule:write')) {
    const fault = 'is named in a required rule that the loan would drop. Ask a psychologist';
    throw refusal('NEEDS_PSYCHOLOGIST', fault, { ruleIds });
  }
}

centreMutation('workersLeaveOff', {
  description: 'Leaves workers off the lines for a day or part of it. Psychologists see it.',
  access: 'plan:write',
  input: (t) => ({
    date: dateInput(t),
    workerIds: t.idList({ description: 'Whom to leave off.', required: true }),
    ...stretchInputs(t),
  }),
  returns: {},
  async resolve(change, { date, workerIds, ...hours }) {
    const day = await openDay(change, date);
    for (const id of workerIds) workerIn(day, id, 'workerIds');
    const moves = workerIds.map((workerId) => ({ workerId, lineId: null }));
    return place(change, date, stretchFrom(change, hours), moves);
  },
});

async function place(
  change: Change,
  date: string,
  stretch: Stretch,
  moves: readonly { workerId: string; lineId: string | null }[],
) {
  const lineOf = new Map(moves.map(({ workerId, lineId }) => [workerId, lineId]));
  const centreId = change.centre.id;
  await change.db.placement.createMany({
    data: [...lineOf].map(([workerId, lineId]) => ({
      centreId,
      date,
      ...stretch,
      workerId,
      lineId,
    })),
  });
  const lineIds = [...new Set(lineOf.values())];
  const lineId = lineIds.length === 1 ? lineIds[0] : null;
  change.audit({ workerIds: [...lineOf.keys()], lineId, details: { date, ...stretch } });
  change.announce('PLANS');
  await prepareDay(change, date);
  return {};
}

centreMutation('workerRecall', {
  description: "Undoes a worker's loans and leaving off for a day, and rebalances.",
  access: 'plan:write',
  input: (t) => ({
    date: dateInput(t),
    workerId: t.id({ description: 'Who returns to their home line.', required: true }),
  }),
  returns: {},
  async resolve(change, { date, workerId }) {
    workerIn(await openDay(change, date), workerId, 'workerId');
    await change.db.placement.deleteMany({ where: { date, workerId } });
    change.audit({ workerIds: [workerId], details: { date } });
    change.announce('PLANS');
    await prepareDay(change, date);
    return {};
  },
});
