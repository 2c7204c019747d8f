import { expect, test } from 'vitest';
import { codesOf, lampLine, startTestApi } from '../../testing/index.ts';
import { importFile, lineFileOf, preview } from '../testing/imports.ts';

const api = await startTestApi();
const solders = { kind: 'MUST_DO', worker: 'Ana', task: 'Solder' } as const;
const rests = { kind: 'MAX_LOAD', worker: 'Ana', seconds: 40 } as const;
const together = { kind: 'SAME_STATION', tasks: ['Shade', 'Pack'] } as const;

async function ruledCentre() {
  const centre = await api.seedCentre({
    lines: [{ ...lampLine, rules: [solders, rests, together] }],
  });
  const lineId = centre.id('Lamp');
  const stored = () => lineFileOf(centre.as('ENGINEER'), lineId);
  const file = await stored();
  const withRules = (rules, more = {}) => ({
    source: { text: JSON.stringify({ ...file, rules }) },
    ...more,
  });
  return { ...centre, lineId, file, stored, withRules };
}

test.for([
  ['ADD', [solders, rests, { kind: 'MAX_TASKS', worker: 'Ben', count: 1, preferred: true }]],
  ['CHANGE', [solders, { ...rests, until: '2020-01-01' }]],
  ['DROP', [solders]],
] as const)('only a psychologist may %s a rule about a person', async ([action, rules]) => {
  const { as, withRules, stored, file } = await ruledCentre();
  const input = withRules([...rules, together]);
  const { changes } = await preview(as('ENGINEER'), input, 'changes { rules { action } }');
  expect(changes.rules).toEqual([{ action }]);
  expect(codesOf(await importFile(as('ADMINISTRATOR'), input))).toEqual(['PSYCHOLOGIST_NEEDED']);
  expect(await stored()).toEqual(file);
  await importFile(as('ALL'), input);
  expect(new Set((await stored()).rules)).toEqual(new Set([...rules, together]));
});

test.for([
  ['removes its task', 'Task,Ana\nBase,12', false],
  ['leaves the worker unable to do its task', 'Task,Ana\nSolder,no', true],
  ['makes a duty longer than its load', 'Task,Ana\nSolder,41', true],
] as const)('a table is no way around a rule when it %s', async ([, text, keepMissingTasks]) => {
  const { as, lineId } = await ruledCentre();
  const input = { source: { text }, lineId, keepMissingTasks };
  expect(codesOf(await importFile(as('ENGINEER'), input))).toEqual(['PSYCHOLOGIST_NEEDED']);
});

test('nor is moving its person to another line', async () => {
  const { as } = await ruledCentre();
  const input = { source: { text: 'Task,Ana,Ben\nFold,1,2' }, name: 'Box', movePeople: true };
  expect((await importFile(as('ADMINISTRATOR'), input)).userErrors).toMatchObject([
    { code: 'PERSON_HELD_BY_RULE', values: { name: 'Ana' } },
  ]);
  expect(codesOf(await importFile(as('ALL'), input))).toEqual([]);
});

test('an engineer changes the rules about tasks, and can leave the others as they are', async () => {
  const { as, withRules, stored } = await ruledCentre();
  const fixed = { kind: 'TASK_AT_STATION', task: 'Base', station: 'FIRST' };
  await importFile(as('ENGINEER'), withRules([fixed], { keepPersonRules: true }));
  expect((await stored()).rules).toEqual([solders, rests, fixed]);
});

test('a changed rule keeps its private note, which no export holds', async () => {
  const { as, centreId, withRules, lineId } = await ruledCentre();
  const { id: ruleId } = await api.db.rule.findFirstOrThrow({ where: { lineId, seconds: 40 } });
  await api.db.ruleNote.create({ data: { centreId, ruleId, text: 'MARKER' } });
  await importFile(as('ALL'), withRules([solders, { ...rests, seconds: 45 }]));
  const rule = await api.db.rule.findUnique({ where: { id: ruleId }, include: { note: true } });
  expect(rule).toMatchObject({ seconds: 45, note: { text: 'MARKER' } });
  expect(JSON.stringify(await lineFileOf(as('ALL'), lineId))).not.toContain('MARKER');
});

test('a rule for all lines is exported, and neither copied nor dropped by an import', async () => {
  const { as, centreId, id, stored, file } = await ruledCentre();
  await api.db.rule.create({
    data: { centreId, kind: 'MAX_TASKS', workerId: id('Ben'), count: 2 },
  });
  const exported = await stored();
  expect(exported.rules).toHaveLength(4);
  for (const line of [exported, file]) {
    const input = { source: { text: JSON.stringify(line) } };
    expect(codesOf(await importFile(as('ENGINEER'), input))).toEqual([]);
    expect(await stored()).toEqual(exported);
  }
});
