import { expect, test } from 'vitest';
import { lampLine, startTestApi } from '../testing/index.ts';
import { codesOf, inWords, seedMorning } from './testing/morning.ts';

const api = await startTestApi({ jobRunner: true });

/** Dora, of the box line, can solder too. */
function twoLines({ box = {}, lamp = {} } = {}) {
  const boxLine = {
    name: 'Box',
    tasks: { Fold: [], Tape: ['Fold'] },
    workers: { Dora: [10, 10], Eli: [12, 12] },
  };
  const workers = { ...lampLine.workers, Dora: [undefined, 24] };
  return seedMorning(api, {
    lines: [
      { ...boxLine, ...box },
      { ...lampLine, workers, ...lamp },
    ],
  });
}

const doraToLamp = ({ id }) => ({ loans: [{ workerId: id('Dora'), lineId: id('Lamp') }] });

test('without its only solderer, a line names the task, who could do it, and the loan', async () => {
  const morning = await twoLines();
  const day = await morning.away('Ana');

  expect(day.line('Lamp').periods[0].impasse.conflict).toMatchObject({
    reason: 'NOBODY_CAN_DO',
    tasks: [{ name: 'Solder' }],
    remedies: [{ kind: 'BRING_IN', workers: [{ name: 'Dora' }], cycleTime: 24 }],
  });
  expect(day.worker('Ben').withoutPlace).toMatchObject([{ reason: 'LINE_STOPPED' }]);
  expect(day.loanProposal).toEqual({
    from: '08:00',
    until: '15:00',
    loans: [{ workerId: morning.id('Dora'), toLineId: morning.id('Lamp') }],
    effects: [
      { cycleTimeBefore: 12, cycleTimeAfter: 24 },
      { cycleTimeBefore: null, cycleTimeAfter: 24 },
    ],
  });

  const lent = await morning.act('loansCreate', doraToLamp(morning));
  expect(lent.lines.map(({ periods }) => inWords(periods[0].shown))).toEqual([
    'Eli: Fold, Tape',
    'Ben: Base | Dora: Solder | Cai: Shade, Pack',
  ]);
  expect(lent.loanProposal).toBeNull();

  const recalled = await morning.act('workerRecall', { workerId: morning.id('Dora') });
  expect(recalled.worker('Dora').stays).toMatchObject([{ kind: 'HOME' }]);
  expect(recalled.line('Lamp').periods[0].shown).toBeNull();
});

test('a loan for an appointment lasts as long as the appointment', async () => {
  const day = await (await twoLines()).away('Ana', { from: '10:00', until: '11:00' });
  expect(day.loanProposal).toMatchObject({ from: '10:00', until: '11:00' });
});

test('a loan is proposed to a line that falls short of its target', async () => {
  const morning = await twoLines({ lamp: { dailyTarget: 1000 } });
  expect((await morning.act('dayPrepare')).loanProposal).toBeNull();
  const [, lamp] = (await morning.away('Ben')).loanProposal.effects;
  expect(lamp).toEqual({ cycleTimeBefore: 32, cycleTimeAfter: 24 });
});

test('nobody is published on two lines', async () => {
  const morning = await twoLines();
  await morning.publish((await morning.act('dayPrepare')).lines);
  const day = await morning.act('loansCreate', doraToLamp(morning));

  expect(await morning.publish([day.line('Lamp')])).toEqual(['ON_TWO_LINES']);
  expect(await morning.publish([day.line('Lamp'), day.line('Box')])).toEqual([]);
});

test("withdrawing the lender's plan frees a worker too", async () => {
  const morning = await twoLines();
  await morning.publish((await morning.act('dayPrepare')).lines);
  await morning.act('loansCreate', doraToLamp(morning));
  const day = await morning.act('planWithdraw', { lineId: morning.id('Box'), at: '08:00' });
  expect(await morning.publish([day.line('Lamp')])).toEqual([]);
});

test('of two supervisors who publish one worker at the same moment, one is refused', async () => {
  const morning = await twoLines();
  const { centreId, id, date, act, publish } = morning;
  const atHome = (await act('dayPrepare')).line('Box');
  const stations = [
    ['Ben', 'Base'],
    ['Dora', 'Solder'],
    ['Ana', 'Shade'],
    ['Cai', 'Pack'],
  ].map(([worker, task], index) => ({
    number: index + 1,
    workerIds: [id(worker)],
    taskIds: [id(task)],
  }));
  const lendAndPublish = async () => {
    await morning.supervisor.mutate('loansCreate', { date, ...doraToLamp(morning) });
    const draft = { date, lineId: id('Lamp'), at: '08:00', stations };
    const { plan } = await morning.supervisor.mutate('planDraftSave', draft, 'plan { id }');
    return codesOf(await morning.as('ENGINEER').attempt('planPublish', { planIds: [plan.id] }));
  };
  const refusals = await Promise.all([publish([atHome]), lendAndPublish()]);

  expect(refusals.flat()).toHaveLength(1);
  expect(await api.db.plan.count({ where: { centreId, status: 'PUBLISHED' } })).toBe(1);
});

test('a loan that would drop a required rule waits for a psychologist', async () => {
  const morning = await twoLines({
    box: { rules: [{ kind: 'NEXT_TO', workers: ['Eli', 'Dora'] }] },
  });
  const { supervisor, date, centreId } = morning;
  const day = await morning.away('Ana');
  const lend = async () =>
    codesOf(await supervisor.attempt('loansCreate', { date, ...doraToLamp(morning) }));

  expect(day.loanProposal).toBeNull();
  expect(await lend()).toEqual(['NEEDS_PSYCHOLOGIST']);

  const ruleIds = [(await api.db.rule.findFirst({ where: { centreId } })).id];
  await expect(supervisor.mutate('rulesSetAside', { date, ruleIds })).rejects.toThrow('FORBIDDEN');
  await morning.as('PSYCHOLOGIST').mutate('rulesSetAside', { date, ruleIds });
  expect((await morning.settled()).loanProposal.loans).toHaveLength(1);
  expect(await lend()).toEqual([]);

  const entries = await api.db.auditEntry.findMany({ where: { centreId }, orderBy: { id: 'asc' } });
  expect(entries.map(({ action }) => action)).toEqual([
    'attendanceSet',
    'rulesSetAside',
    'loansCreate',
  ]);
});

test('a supervisor can always leave somebody off the line', async () => {
  const rules = [{ kind: 'MUST_DO', worker: 'Ben', task: 'Solder' }];
  const { act, id } = await twoLines({ lamp: { rules } });
  const { conflict } = (await act('dayPrepare')).line('Lamp').periods[0].impasse;
  expect(conflict.rules).toHaveLength(1);
  expect(conflict.remedies).toContainEqual({
    kind: 'LEAVE_OFF',
    workers: [{ name: 'Ben' }],
    cycleTime: 32,
  });

  const day = await act('workersLeaveOff', { workerIds: [id('Ben')] });
  expect(day.line('Lamp').periods[0].shown.plan.cycleTime).toBe(32);
  expect(day.worker('Ben').withoutPlace).toMatchObject([{ reason: 'LEFT_OFF' }]);
});

test('a supervisor sets a rule about tasks aside, for that day only', async () => {
  const rules = [{ kind: 'TASK_AT_STATION', task: 'Pack', station: 'FIRST' }];
  const { act, today } = await twoLines({ lamp: { rules } });
  const { conflict } = (await act('dayPrepare')).line('Lamp').periods[0].impasse;
  const day = await act('rulesSetAside', { ruleIds: conflict.rules.map(({ id }) => id) });

  expect(day.rulesSetAside).toEqual(conflict.rules);
  expect(day.line('Lamp').periods[0]).toMatchObject({
    impasse: null,
    shown: { isPublishable: true },
  });
  expect((await act('dayPrepare', { date: today })).line('Lamp').periods[0].shown).toBeNull();
});

test('nobody is lent to a line on which they have no times', async () => {
  const { supervisor, date, id } = await twoLines();
  const loans = [{ workerId: id('Eli'), lineId: id('Lamp') }];
  expect(codesOf(await supervisor.attempt('loansCreate', { date, loans }))).toEqual(['NO_TIMES']);
});
