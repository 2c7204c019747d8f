import { describe, expect, test } from 'vitest';
import { limits } from '../../../formats/index.ts';
import { workbookOf } from '../../../formats/testing/workbook.ts';
import { addDays } from '../../../platform/calendar/dates.ts';
import { codesOf, lampLine, startTestApi } from '../../testing/index.ts';
import { importFile, lineFileOf, preview } from '../testing/imports.ts';

const api = await startTestApi();
const BOX = 'Task,After,Ana,Dora\nFold,,12.5,no\nFill,Fold,~30,';
const box = (text = BOX, more = {}) => ({ source: { text }, name: 'Box', ...more });

async function lampCentre() {
  const centre = await api.seedCentre({ lines: [lampLine] });
  const admin = centre.as('ADMINISTRATOR');
  const lineId = centre.id('Lamp');
  const update = (text, more = {}) => ({ source: { text }, lineId, ...more });
  return { ...centre, admin, update, stored: () => lineFileOf(admin, lineId) };
}

describe('a new line', () => {
  test('is previewed, and then stored with its people', async () => {
    const centre = await api.seedCentre();
    const admin = centre.as('ADMINISTRATOR');
    const fields = 'isReady table { columns { role } } changes { addedTasks addedTimeCount }';
    expect(await preview(admin, box(), fields)).toEqual({
      isReady: true,
      table: { columns: ['TASK', 'PREDECESSORS', 'WORKER', 'WORKER'].map((role) => ({ role })) },
      changes: { addedTasks: ['Fold', 'Fill'], addedTimeCount: 3 },
    });
    expect(await admin.centre('lines { id }')).toEqual({ lines: [] });

    const { line } = await importFile(admin, box());
    expect(await lineFileOf(admin, line.id)).toEqual({
      name: 'Box',
      tasks: [{ name: 'Fold' }, { name: 'Fill', after: ['Fold'] }],
      workers: [
        { name: 'Ana', times: { Fold: 12.5, Fill: 30 }, estimates: ['Fill'] },
        { name: 'Dora', times: { Fold: null } },
      ],
      rules: [],
      everyoneWorks: true,
    });
    expect(await api.db.worker.count({ where: { homeLineId: line.id } })).toBe(2);
  });

  test('is refused whole, with every fault by row and column', async () => {
    const admin = (await api.seedCentre()).as('ADMINISTRATOR');
    const { userErrors } = await importFile(admin, box('Task,After,Ana\nFold,,1O\nFill,Flod,x'));
    expect(userErrors).toMatchObject([
      { code: 'NOT_A_TIME', values: { row: 2, column: 3, text: '1O' } },
      { code: 'UNKNOWN_TASK', values: { row: 3, column: 2, suggestion: 'Fold' } },
      { code: 'QUESTION_OPEN', field: ['source', 'answers', 'xMark'] },
    ]);
    expect(await admin.centre('lines { id } workers { id }')).toEqual({ lines: [], workers: [] });
  });

  test('follows answers and corrections to a workbook', async () => {
    const admin = (await api.seedCentre()).as('ADMINISTRATOR');
    const cells = [
      ['Task', 'Ana', 'Batch'],
      ['Fold', 'x', 40],
      ['Fill', 8, 40],
    ];
    const source = {
      base64: workbookOf({ Times: cells }).toString('base64'),
      answers: { xMark: 'CANNOT', unit: null },
      columns: [{ column: 3, role: 'IGNORED' }],
    };
    const { line } = await importFile(admin, { source, name: 'Box' });
    const { workers } = await lineFileOf(admin, line.id);
    expect(workers).toEqual([{ name: 'Ana', times: { Fold: null, Fill: 8 } }]);
  });

  test.for([
    ['NAME_NEEDED', { source: { text: BOX } }],
    ['INVALID', { source: {}, name: 'Box' }],
    ['TASK_TWICE', box('Task,Ana\nFold it,1\nfold  it,2')],
    ['PERSON_TWICE', box('Task,José,Jose\nFold,1,2')],
    ['NUMBER_PAST_LIMIT', box('{"tasks":[{"name":"A"}],"workers":[],"maxStations":99999}')],
    ['FILE_TOO_LARGE', box('a'.repeat(limits.bytes + 1))],
  ] as const)('is refused with %s', async ([code, input]) => {
    const admin = (await api.seedCentre()).as('ADMINISTRATOR');
    expect(codesOf(await admin.attempt('lineImport', input))).toEqual([code]);
  });
});

describe('people', () => {
  test('are matched whatever their case, and keep their home line unless moved', async () => {
    const { admin, id } = await lampCentre();
    const input = box('Task,ANA\nFold,1');
    const fields = 'people { action joinsLine worker { id } }';
    expect((await preview(admin, input, fields)).people).toEqual([
      { action: 'MATCH', joinsLine: false, worker: { id: id('Ana') } },
    ]);
    const { line } = await importFile(admin, { ...input, movePeople: true });
    expect(await api.db.worker.findMany({ where: { homeLineId: line.id } })).toMatchObject([
      { name: 'Ana' },
    ]);
  });

  test('who move leave a planned day to be rebalanced without them', async () => {
    const { admin, id, today } = await lampCentre();
    await admin.mutate('dayPrepare', { date: addDays(today, 1) });
    await importFile(admin, box('Task,Cai\nFold,1', { movePeople: true }));
    const runs = await api.db.run.findMany({ where: { lineId: id('Lamp'), status: 'QUEUED' } });
    expect(runs.map(({ question }) => question.periods[0].problem.workers.length)).toEqual([2]);
  });

  test('with a similar name are asked about', async () => {
    const { admin, id } = await lampCentre();
    const input = box('Task,Anna,Ben Ortiz\nFold,1,2');
    expect((await importFile(admin, input)).userErrors).toMatchObject([
      { code: 'PERSON_UNCLEAR', values: { name: 'Anna', lookalike: 'Ana' } },
      { code: 'PERSON_UNCLEAR', values: { name: 'Ben Ortiz', lookalike: 'Ben' } },
    ]);
    const people = [
      { name: 'Anna', action: 'CREATE' },
      { name: 'Ben Ortiz', action: 'MATCH', workerId: id('Ben') },
    ];
    const { line } = await importFile(admin, { ...input, people });
    const { workers } = await lineFileOf(admin, line.id);
    expect(workers.map(({ name }) => name)).toEqual(['Anna', 'Ben']);
  });

  test('are neither added nor moved by an engineer', async () => {
    const engineer = (await lampCentre()).as('ENGINEER');
    const refused = await importFile(engineer, box(BOX, { movePeople: true }));
    expect(codesOf(refused)).toEqual(['CANNOT_ADD_PEOPLE', 'CANNOT_MOVE_PEOPLE']);
    const people = [{ name: 'Dora', action: 'LEAVE_OUT' }];
    expect(codesOf(await importFile(engineer, box(BOX, { people })))).toEqual([]);
  });

  test('of another centre cannot be matched, nor its line updated', async () => {
    const [{ admin }, other] = [await lampCentre(), await lampCentre()];
    const people = [{ name: 'Dora', action: 'MATCH', workerId: other.id('Ben') }];
    for (const input of [box(BOX, { people }), other.update(BOX)]) {
      expect(codesOf(await admin.attempt('lineImport', input))).toEqual(['NOT_FOUND']);
    }
  });
});

describe('importing again', () => {
  test('updates the line of that name, and keeps the tasks that stay', async () => {
    const { admin, id, stored } = await lampCentre();
    const text = 'Task,After,Ana\nbase,,11\nShade,base,\nTest,Shade,5';
    const input = { source: { text }, name: 'lamp' };
    const fields = 'changes { addedTasks changedTasks missingTasks replacedTimeCount }';
    expect((await preview(admin, input, fields)).changes).toEqual({
      addedTasks: ['Test'],
      changedTasks: ['Shade'],
      missingTasks: ['Solder', 'Pack'],
      replacedTimeCount: 2,
    });
    expect((await importFile(admin, input)).line.id).toBe(id('Lamp'));
    const { tasks, workers } = await stored();
    expect(tasks).toEqual([
      { name: 'Base' },
      { name: 'Shade', after: ['Base'] },
      { name: 'Test', after: ['Shade'] },
    ]);
    expect(workers.map(({ times }) => times)).toEqual([
      { Base: 11, Test: 5 },
      { Base: 10, Shade: 14 },
      { Base: 25, Shade: 9 },
    ]);
    const removed = await api.db.task.findUnique({ where: { id: id('Pack') } });
    expect(removed?.removedAt).toBeInstanceOf(Date);
  });

  test('leaves alone what the file says nothing about', async () => {
    const { admin, update, stored } = await lampCentre();
    const before = await stored();
    await importFile(admin, update('Task,Eli\nPack,7\nShade,8', { keepMissingTasks: true }));
    const eli = { name: 'Eli', times: { Shade: 8, Pack: 7 } };
    expect(await stored()).toEqual({ ...before, workers: [...before.workers, eli] });
  });

  test('keeps the order across a removed task, if the file gives none', async () => {
    const { admin, update, stored } = await lampCentre();
    await importFile(admin, update('Task,Ana\nBase,12\nPack,15'));
    expect((await stored()).tasks).toEqual([{ name: 'Base' }, { name: 'Pack', after: ['Base'] }]);
  });

  test('refuses a loop through the tasks that stay', async () => {
    const { admin, update } = await lampCentre();
    const input = update('Task,After,Ana\nBase,Shade,1\nShade,,1', { keepMissingTasks: true });
    expect(codesOf(await importFile(admin, input))).toEqual(['LOOP_WITH_KEPT_TASKS']);
  });

  test("never overwrites a colleague's change unseen", async () => {
    const { admin, update } = await lampCentre();
    const [mine, theirs] = [9, 8].map((seconds) =>
      update(`Task,Ana\nBase,${seconds}`, { keepMissingTasks: true }),
    );
    expect(codesOf(await admin.attempt('lineImport', mine))).toEqual(['PREVIEW_NEEDED']);
    const { fingerprint } = await preview(admin, mine, 'fingerprint');
    await importFile(admin, theirs);
    const late = await admin.attempt('lineImport', { ...mine, fingerprint });
    expect(codesOf(late)).toEqual(['CHANGED_MEANWHILE']);
  });
});
