import { expect, test, vi } from 'vitest';
import { addDays } from '../../platform/calendar/dates.ts';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi({ jobRunner: true });
const outcome =
  '{ cycleTime isBestPossible conflict { reason rules { kind } } setAsideRules { kind } }';

async function setUp(lines = [lampLine]) {
  const centre = await api.seedCentre({ lines });
  const psychologist = centre.as('PSYCHOLOGIST');
  const start = async (rule, ruleId?) =>
    (await psychologist.mutate('rulePreview', { rule, ruleId }, 'previewId')).previewId;
  const read = async (previewId, client = psychologist) =>
    (
      await client.centre(`ruleTrials(previewId: "${previewId}") {
        line { name } date guests { name } verdict withRule ${outcome} withoutRule ${outcome}
      }`)
    ).ruleTrials;
  async function preview(rule, ruleId?) {
    const previewId = await start(rule, ruleId);
    return vi.waitFor(async () => {
      const trials = await read(previewId);
      expect(trials.map(({ verdict }) => verdict)).not.toContain('SEARCHING');
      return trials;
    }, 20_000);
  }
  const save = async (rule) =>
    (await psychologist.mutate('ruleCreate', { rule }, 'rule { id }')).rule.id;
  const seat = (name, place) => ({ kind: 'AT_STATION', workerIds: [centre.id(name)], place });
  return { ...centre, start, read, preview, save, seat };
}

test('a preview gives the output with and without the rule, and saves nothing', async () => {
  const { preview, seat, as, today } = await setUp();
  // Ana alone can solder, so at the first station she has the base as well: 12 + 20.
  expect(await preview(seat('Ana', 'FIRST'))).toMatchObject([
    {
      line: { name: 'Lamp' },
      date: today,
      verdict: 'HOLDS',
      withRule: { cycleTime: 32 },
      withoutRule: { cycleTime: 20 },
    },
  ]);
  expect(await as('PSYCHOLOGIST').centre('rules { id }')).toEqual({ rules: [] });
});

test('it names the saved rule that is in the way, unless that is the one being edited', async () => {
  const { preview, save, seat, id } = await setUp();
  await save({ kind: 'MAX_LOAD', workerIds: [id('Ben')], seconds: 100 });
  const ruleId = await save(seat('Ben', 'FIRST'));
  expect(await preview(seat('Ana', 'FIRST'))).toMatchObject([
    {
      verdict: 'CONFLICTS',
      withRule: { conflict: { reason: 'RULES', rules: [{ kind: 'AT_STATION' }] } },
    },
  ]);
  expect(await preview(seat('Ana', 'FIRST'), ruleId)).toMatchObject([{ verdict: 'HOLDS' }]);
});

test('a preferred rule gives way, whether it is the new one or a saved one', async () => {
  const { preview, save, seat } = await setUp();
  await save(seat('Ben', 'FIRST'));
  await save({ ...seat('Cai', 'LAST'), preferred: true });
  expect(await preview({ ...seat('Ana', 'FIRST'), preferred: true })).toMatchObject([
    { verdict: 'GIVES_WAY' },
  ]);
  expect(await preview(seat('Cai', 'MIDDLE'))).toMatchObject([{ verdict: 'CONFLICTS' }]);

  const other = await setUp();
  await other.save({ ...other.seat('Ben', 'FIRST'), preferred: true });
  expect(await other.preview(other.seat('Ana', 'FIRST'))).toMatchObject([
    { verdict: 'HOLDS', withRule: { setAsideRules: [{ kind: 'AT_STATION' }] } },
  ]);
});

test('it finds a conflict with a rule that starts later', async () => {
  const { preview, save, seat, today } = await setUp();
  const later = addDays(today, 30);
  await save({ ...seat('Ben', 'FIRST'), startsOn: later });
  expect(await preview(seat('Ana', 'FIRST'))).toMatchObject([
    { date: today, verdict: 'HOLDS' },
    { date: later, verdict: 'CONFLICTS' },
  ]);
  expect(await preview({ ...seat('Ana', 'FIRST'), endsOn: addDays(later, -1) })).toHaveLength(1);
});

test('somebody from another line is counted as lent, and a rule is not blamed for a line that has no plan', async () => {
  const bell = {
    name: 'Bell',
    tasks: { Dome: [], Clapper: [] },
    workers: { Dora: [5, null], Cai: [6] },
  };
  const { preview, seat, id } = await setUp([lampLine, bell]);
  expect(await preview({ ...seat('Cai', 'LAST'), lineId: id('Bell') })).toMatchObject([
    { line: { name: 'Bell' }, guests: [{ name: 'Cai' }], verdict: 'NO_PLAN_ANYWAY' },
  ]);
});

test('each author has one preview of at most three trials, which nobody else reads', async () => {
  const { start, read, save, seat, as, today, centreId } = await setUp();
  for (const days of [1, 2, 3, 4])
    await save({ ...seat('Cai', 'LAST'), startsOn: addDays(today, days) });
  const first = await start(seat('Ana', 'FIRST'));
  const second = await start(seat('Ben', 'FIRST'));
  expect(await read(first)).toEqual([]);
  expect(await read(second)).toHaveLength(3);
  expect(await read(second, as('ALL'))).toEqual([]);
  expect(await api.db.run.count({ where: { centreId } })).toBe(6);
});
