import { expect, test } from 'vitest';
import { addDays } from '../../platform/calendar/dates.ts';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi();
const bellLine = { name: 'Bell', tasks: { Dome: [] }, workers: { Dora: [5] } };

async function setUp() {
  const centre = await api.seedCentre({ lines: [lampLine, bellLine] });
  const [ana, ben, base, pack] = ['Ana', 'Ben', 'Base', 'Pack'].map(centre.id);
  const aboutAna = { kind: 'MAX_TASKS', workerIds: [ana], count: 2 };
  const aboutTasks = { kind: 'SAME_STATION', taskIds: [base, pack] };
  const create = async (role, rule, note?) =>
    (await centre.as(role).mutate('ruleCreate', { rule, note }, 'rule { id }')).rule.id;
  return { ...centre, ana, ben, base, pack, aboutAna, aboutTasks, create };
}

test('each of the ten kinds is stored as it was entered', async () => {
  const { ana, ben, base, pack, create, as, id } = await setUp();
  const rules = [
    { kind: 'MUST_DO', workerIds: [ana], taskIds: [base] },
    { kind: 'MUST_NOT_DO', workerIds: [ben], taskIds: [pack], preferred: true },
    { kind: 'AT_STATION', workerIds: [ana], place: 'EITHER_END', lineId: id('Lamp') },
    { kind: 'TASK_AT_STATION', taskIds: [pack], stationNumber: 3 },
    { kind: 'MAX_TASKS', workerIds: [ana], count: 2, startsOn: '2090-01-02', endsOn: '2090-01-02' },
    { kind: 'MAX_LOAD', workerIds: [ana], seconds: 40.5, reviewOn: '2090-06-01' },
    { kind: 'NEXT_TO', workerIds: [ben, ana] },
    { kind: 'NOT_NEXT_TO', workerIds: [ana, ben] },
    { kind: 'SAME_STATION', taskIds: [base, pack] },
    { kind: 'DIFFERENT_STATIONS', taskIds: [pack, base] },
  ];
  for (const rule of rules) await create('ALL', rule);
  const stored = await as('SUPERVISOR').centre(`rules {
    kind line { id } workers { id } tasks { id } stationNumber place count seconds preferred startsOn endsOn reviewOn
  }`);
  expect(stored.rules).toMatchObject(
    rules.map(({ workerIds = [], taskIds = [], lineId, ...rest }) => ({
      ...rest,
      line: lineId || taskIds.length > 0 ? { id: id('Lamp') } : null,
      workers: workerIds.map((workerId) => ({ id: workerId })),
      tasks: taskIds.map((taskId) => ({ id: taskId })),
    })),
  );
});

test('only psychologists change rules about a person, and only engineers and administrators those about tasks', async () => {
  const { aboutAna, aboutTasks, create, as } = await setUp();
  for (const [rule, author, others] of [
    [aboutAna, 'PSYCHOLOGIST', ['SUPERVISOR', 'ENGINEER', 'ADMINISTRATOR']],
    [aboutTasks, 'ENGINEER', ['SUPERVISOR', 'PSYCHOLOGIST']],
    [aboutTasks, 'ADMINISTRATOR', []],
  ] as const) {
    const stored = { ruleId: await create(author, rule), version: 1 };
    for (const role of others) {
      await expect(as(role).mutate('ruleCreate', { rule })).rejects.toThrow('FORBIDDEN');
      await expect(as(role).mutate('rulePreview', { rule })).rejects.toThrow('FORBIDDEN');
      await expect(as(role).mutate('ruleUpdate', { ...stored, rule })).rejects.toThrow('FORBIDDEN');
      await expect(as(role).mutate('ruleDelete', stored)).rejects.toThrow('FORBIDDEN');
    }
    await as(author).mutate('ruleDelete', stored);
  }
  expect(await as('ENGINEER').centre('rules { id }')).toEqual({ rules: [] });
});

test('an edit cannot turn one sort of rule into the other', async () => {
  const { aboutAna, aboutTasks, create, as } = await setUp();
  for (const [before, after] of [
    [aboutAna, aboutTasks],
    [aboutTasks, aboutAna],
  ]) {
    const input = { ruleId: await create('ALL', before), version: 1, rule: after };
    await expect(as('ENGINEER').mutate('ruleUpdate', input)).rejects.toThrow('FORBIDDEN');
    await expect(as('PSYCHOLOGIST').mutate('ruleUpdate', input)).rejects.toThrow('FORBIDDEN');
    await expect(as('ALL').mutate('ruleUpdate', input)).rejects.toThrow('SORT_CHANGED');
  }
});

test("an edit or deletion of an older version leaves a colleague's edit alone", async () => {
  const { aboutAna, create, as } = await setUp();
  const stored = { ruleId: await create('PSYCHOLOGIST', aboutAna), version: 1 };
  await as('ALL').mutate('ruleUpdate', { ...stored, rule: aboutAna, note: 'Mine' });
  const late = as('PSYCHOLOGIST');
  await expect(
    late.mutate('ruleUpdate', { ...stored, rule: aboutAna, note: 'No' }),
  ).rejects.toThrow('CHANGED_MEANWHILE');
  await expect(late.mutate('ruleDelete', stored)).rejects.toThrow('CHANGED_MEANWHILE');
  expect(await late.centre('rules { note }')).toEqual({ rules: [{ note: 'Mine' }] });
});

test('a note stays unless it is given, and only a rule about a person has one', async () => {
  const { aboutAna, aboutTasks, create, as } = await setUp();
  const ruleId = await create('PSYCHOLOGIST', aboutAna, ' Tires by noon. ');
  const edit = async (input) =>
    (
      await as('PSYCHOLOGIST').mutate(
        'ruleUpdate',
        { ruleId, rule: aboutAna, ...input },
        'rule { note }',
      )
    ).rule.note;
  expect(await edit({ version: 1 })).toBe('Tires by noon.');
  await expect(edit({ version: 2, note: 'x'.repeat(4001) })).rejects.toThrow('TOO_LONG');
  expect(await edit({ version: 2, note: null })).toBeNull();
  await expect(create('ENGINEER', aboutTasks, 'Why')).rejects.toThrow('NOTE_ON_TASK_RULE');
});

test('a malformed rule is refused by field', async () => {
  const { ana, base, aboutAna, as, id } = await setUp();
  const stranger = (await setUp()).ana;
  for (const [rule, code, field] of [
    [{ kind: 'MUST_DO', workerIds: [ana] }, 'WRONG_FOR_KIND', 'taskIds'],
    [{ kind: 'SAME_STATION', workerIds: [ana] }, 'WRONG_FOR_KIND', 'workerIds'],
    [{ kind: 'NEXT_TO', workerIds: [ana, ana] }, 'NAMED_TWICE', 'workerIds'],
    [{ kind: 'AT_STATION', workerIds: [ana] }, 'WRONG_FOR_KIND', 'stationNumber'],
    [
      { kind: 'AT_STATION', workerIds: [ana], stationNumber: 1, place: 'LAST' },
      'WRONG_FOR_KIND',
      'stationNumber',
    ],
    [{ kind: 'AT_STATION', workerIds: [ana], stationNumber: 0 }, 'TOO_SMALL', 'stationNumber'],
    [{ kind: 'MAX_LOAD', workerIds: [ana], seconds: -1 }, 'TOO_SMALL', 'seconds'],
    [{ kind: 'SAME_STATION', taskIds: [base, id('Dome')] }, 'TASK_ON_OTHER_LINE', 'taskIds'],
    [
      { kind: 'MUST_DO', workerIds: [ana], taskIds: [base], lineId: id('Bell') },
      'TASK_ON_OTHER_LINE',
      'taskIds',
    ],
    [{ ...aboutAna, seconds: 3 }, 'WRONG_FOR_KIND', 'seconds'],
    [{ ...aboutAna, workerIds: [stranger] }, 'NOT_FOUND', 'workerIds'],
    [{ ...aboutAna, startsOn: '2027-02-02', endsOn: '2027-02-01' }, 'ENDS_BEFORE_START', 'endsOn'],
  ]) {
    const { userErrors } = await as('ALL').attempt('ruleCreate', { rule });
    expect(userErrors).toMatchObject([{ code, field: ['rule', field] }]);
  }
});

test("an ended rule is listed on request, and on both of its workers' pages", async () => {
  const { ana, ben, create, as, today } = await setUp();
  await create('PSYCHOLOGIST', {
    kind: 'NEXT_TO',
    workerIds: [ana, ben],
    endsOn: addDays(today, -1),
  });
  const { rules, ever, workers } = await as('ENGINEER').centre(
    'rules { id } ever: rules(includeEnded: true) { id } workers { rules { id } }',
  );
  expect([rules.length, ever.length]).toEqual([0, 1]);
  expect(workers.map((worker) => worker.rules.length)).toEqual([1, 1, 0, 0]);
});
