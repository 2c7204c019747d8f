import { describe, expect, test } from 'vitest';
import { addDays } from '../../platform/calendar/dates.ts';
import { prepareShifts } from '../../platform/days/schedule.ts';
import { lampLine, startTestApi } from '../testing/index.ts';
import { codesOf, inWords, seedMorning } from './testing/morning.ts';

const api = await startTestApi({ jobRunner: true });
const lampMorning = (line = {}, centre = {}) =>
  seedMorning(api, { lines: [{ ...lampLine, ...line }], ...centre });
const BEST = 'Ben: Base | Ana: Solder | Cai: Shade, Pack';

describe('attendance', () => {
  test('preparing a day proposes the best plan, once', async () => {
    const { settled, act } = await lampMorning();
    expect((await settled()).needsPreparing).toBe(true);

    const day = await act('dayPrepare');
    const [line] = day.lines;
    expect(day.needsPreparing).toBe(false);
    expect(inWords(line.periods[0].shown)).toBe(BEST);
    expect(line.periods[0].shown.plan).toMatchObject({ cycleTime: 20, lowerBound: 20 });
    expect(line.expectedOutput).toBe((7 * 3600) / 20);
    expect((await act('dayPrepare')).lines[0].run).toEqual(line.run);
  });

  test('an absence rebalances the line that it touches, and no other', async () => {
    const other = { name: 'Box', tasks: { Fold: [] }, workers: { Dora: [5] } };
    const { act, away } = await seedMorning(api, { lines: [lampLine, other] });
    const before = await act('dayPrepare');
    const after = await away('Ben');

    expect(inWords(after.line('Lamp').periods[0].shown)).toBe(
      'Ana: Base, Solder | Cai: Shade, Pack',
    );
    expect(after.worker('Ben').isAway).toBe(true);
    expect(after.line('Box').run).toEqual(before.line('Box').run);
  });

  test('quick taps replace each other, and the last one counts', async () => {
    const { supervisor, id, date, settled, centreId } = await lampMorning();
    for (const away of [true, false, true, false]) {
      await supervisor.mutate('attendanceSet', { date, workerId: id('Ben'), away });
      expect(await api.db.run.count({ where: { centreId, date, replaced: false } })).toBeLessThan(
        2,
      );
    }
    const [period] = (await settled()).lines[0].periods;
    expect(period.plans.map(inWords)).toEqual([BEST]);
    expect(await api.db.absence.count({ where: { centreId } })).toBe(0);
  });

  test('being present after all keeps an appointment, and the other days of a range', async () => {
    const { centreId, id, date, act } = await lampMorning();
    const absence = { centreId, workerId: id('Ben'), startsOn: date };
    await api.db.absence.createMany({
      data: [
        { ...absence, endsOn: addDays(date, 3) },
        { ...absence, endsOn: date, fromMinute: 600, untilMinute: 660 },
      ],
    });
    const day = await act('attendanceSet', { workerId: id('Ben'), away: false });
    expect(day.worker('Ben').stays.map(({ kind }) => kind)).toEqual(['HOME', 'AWAY', 'HOME']);
    expect((await act('dayPrepare', { date: addDays(date, 1) })).worker('Ben').isAway).toBe(true);
  });

  test('a day that is over cannot be planned', async () => {
    const { supervisor, today } = await lampMorning();
    const payload = await supervisor.attempt('dayPrepare', { date: addDays(today, -1) });
    expect(codesOf(payload)).toEqual(['DAY_OVER']);
  });

  test('proposals are prepared an hour before the shift, by the clock of the centre', async () => {
    const { centreId, date, settled } = await lampMorning({}, { timeZone: 'Asia/Tokyo' });
    await api.db.centre.update({
      where: { id: centreId },
      data: { preparedOn: addDays(date, -1) },
    });

    await prepareShifts(api.platform, new Date(`${date}T06:59+09:00`));
    expect((await settled()).needsPreparing).toBe(true);
    await prepareShifts(api.platform, new Date(`${date}T07:00+09:00`));
    expect(inWords((await settled()).lines[0].periods[0].shown)).toBe(BEST);
  });
});

describe('periods', () => {
  test('an appointment splits the shift in three', async () => {
    const { away } = await lampMorning();
    const [line] = (await away('Ben', { from: '10:00', until: '11:00' })).lines;
    expect(
      line.periods.map(({ from, until, shown }) => [from, until, shown.plan.cycleTime]),
    ).toEqual([
      ['08:00', '10:00', 20],
      ['10:00', '11:00', 32],
      ['11:00', '15:00', 20],
    ]);
    expect(line.periods[1].shown.comparison).toMatchObject({
      kind: 'PREVIOUS_PERIOD',
      changedTasks: 1,
    });
    expect(line.expectedOutput).toBe(360 + 112 + 720);
  });

  test('leaving at 11:00 replans only the rest of the day', async () => {
    const { act, away, publish, settled, supervisor } = await lampMorning();
    await publish((await act('dayPrepare')).lines);
    const { lines } = await away('Ben', { from: '11:00' });
    const [morning, rest] = lines[0].periods;

    expect(morning.plans).toMatchObject([{ plan: { status: 'PUBLISHED' }, outOfDate: [] }]);
    expect(rest.plans).toMatchObject([
      {
        plan: { status: 'PUBLISHED' },
        outOfDate: [{ kind: 'WORKERS_GONE', workers: [{ name: 'Ben' }] }],
      },
      { plan: { status: 'PROPOSED', cycleTime: 32 }, outOfDate: [] },
    ]);

    expect(await publish(lines)).toEqual([]);
    expect((await settled()).lines[0].publishablePlanIds).toEqual([]);
    const { publishedPlans } = await supervisor.centre(
      'publishedPlans { nodes { from status cycleTime publishedBy } }',
    );
    expect(publishedPlans.nodes).toHaveLength(3);
    expect(publishedPlans.nodes).toEqual(
      expect.arrayContaining(
        [
          { from: '08:00', status: 'PUBLISHED', cycleTime: 20 },
          { from: '11:00', status: 'SUPERSEDED', cycleTime: 20 },
          { from: '11:00', status: 'PUBLISHED', cycleTime: 32 },
        ].map((plan) => ({ ...plan, publishedBy: 'Test supervisor' })),
      ),
    );
  });
});

describe('routine', () => {
  const pair = { tasks: { Cut: [], Glue: [] }, workers: { Ana: [100, 103], Ben: [103, 100] } };

  async function dayAfterASwap(tolerancePercent) {
    const morning = await lampMorning(pair, { tolerancePercent });
    const { act, id, publish, date } = morning;
    const stations = [
      { number: 1, workerIds: [id('Ben')], taskIds: [id('Cut')] },
      { number: 2, workerIds: [id('Ana')], taskIds: [id('Glue')] },
    ];
    await publish(
      (await act('planDraftSave', { lineId: id('Lamp'), at: '08:00', stations })).lines,
    );
    const day = await act('dayPrepare', { date: addDays(date, 3) });
    return { ...morning, period: day.lines[0].periods[0] };
  }

  test('the steadiest plan is shown beside the fastest, which can be chosen', async () => {
    const { period, supervisor, settled, date } = await dayAfterASwap(5);
    expect(period.shown.plan.kind).toBe('STEADIEST');
    const byKind = (kind) => period.plans.find(({ plan }) => plan.kind === kind);
    expect(byKind('STEADIEST')).toMatchObject({
      plan: { cycleTime: 103 },
      comparison: { kind: 'LAST_DAY', changedTasks: 0, changedSeats: 0 },
    });
    expect(byKind('FASTEST')).toMatchObject({
      plan: { cycleTime: 100 },
      comparison: { changedTasks: 2, changedSeats: 0 },
    });

    await supervisor.mutate('planChoose', { planId: byKind('FASTEST').plan.id });
    expect((await settled(addDays(date, 3))).lines[0].periods[0].shown.plan.kind).toBe('FASTEST');
  });

  test('no routine is kept beyond the tolerance', async () => {
    const { period } = await dayAfterASwap(2);
    expect(period.plans).toMatchObject([{ plan: { kind: 'FASTEST', cycleTime: 100 } }]);
  });

  test('a rotation gives each working day its turn, also one beyond the tolerance', async () => {
    const { centreId, id, date, act } = await lampMorning(pair, { tolerancePercent: 0 });
    const turn = (first, second, time) => [
      { number: 1, time, workers: [id(first)], tasks: [id('Cut')] },
      { number: 2, time, workers: [id(second)], tasks: [id('Glue')] },
    ];
    const plans = [turn('Ana', 'Ben', 100), turn('Ben', 'Ana', 103)];
    await api.db.baseline.create({
      data: { centreId, lineId: id('Lamp'), kind: 'ROTATION', startsOn: date, plans },
    });
    const shownOn = async (day) =>
      inWords((await act('dayPrepare', { date: addDays(date, day) })).lines[0].periods[0].shown);
    expect(await shownOn(1)).toBe('Ben: Cut | Ana: Glue');
    expect(await shownOn(2)).toBe('Ana: Cut | Ben: Glue');
  });
});

describe('pins', () => {
  test('the rest is solved around them', async () => {
    const { act, id } = await lampMorning();
    const pins = [{ workerId: id('Ben'), taskId: id('Pack') }];
    const [period] = (await act('lineRebalance', { lineId: id('Lamp'), pins })).lines[0].periods;
    expect(inWords(period.shown)).toBe('Cai: Base | Ana: Solder | Ben: Shade, Pack');
    expect(period.shown.isPublishable).toBe(true);
  });

  test('if they allow no plan, the earlier one stays', async () => {
    const { act, id } = await lampMorning();
    await act('dayPrepare');
    const pins = [{ workerId: id('Ben'), taskId: id('Solder') }];
    const [period] = (await act('lineRebalance', { lineId: id('Lamp'), pins })).lines[0].periods;
    expect(period.impasse).toMatchObject({ hasPins: true, conflict: { reason: 'RULES' } });
    expect(inWords(period.shown)).toBe(BEST);
  });
});

test('a worker who is very slow at everything gets a task, or the day says why not', async () => {
  const workers = { ...lampLine.workers, Dora: [500, 500, 500, 500] };
  const together = await (await lampMorning({ workers })).act('dayPrepare');
  expect(inWords(together.lines[0].periods[0].shown)).toContain('Dora');

  const optional = await (await lampMorning({ workers, everyoneWorks: false })).act('dayPrepare');
  expect(optional.worker('Dora').withoutPlace).toMatchObject([{ reason: 'NOT_IN_PLAN' }]);
});
