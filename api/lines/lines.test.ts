import { describe, expect, test } from 'vitest';
import { limits } from '../../formats/index.ts';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi();

async function lamp(sketch = {}) {
  const centre = await api.seedCentre({ lines: [{ ...lampLine, ...sketch }] });
  const engineer = centre.as('ENGINEER');
  const lineId = centre.id('Lamp');
  const read = async (selection, id = lineId) =>
    (await engineer.centre(`line(id: "${id}") { ${selection} }`)).line;
  /** Each task's predecessors by name, as "Solder<Base", in the listed order. */
  async function order(id = lineId) {
    const { tasks } = await read('tasks { id name predecessorIds }', id);
    const nameOf = (taskId) => tasks.find((task) => task.id === taskId).name;
    return tasks.map((task) => [task.name, ...task.predecessorIds.map(nameOf)].join('<'));
  }
  const refusal = async (name, input) => (await engineer.attempt(name, input)).userErrors[0];
  return { ...centre, engineer, lineId, read, order, refusal };
}

describe('a line', () => {
  test('starts with everyone working and no limit on stations', async () => {
    const { engineer } = await lamp();
    const fields = 'line { name everyoneWorks maxStations workersPerStation }';
    const { line } = await engineer.mutate('lineCreate', { name: ' Desk  fan ' }, fields);
    expect(line).toEqual({
      name: 'Desk fan',
      everyoneWorks: true,
      maxStations: null,
      workersPerStation: 1,
    });
  });

  test.each([
    [{ name: 'LÁMP' }, 'NAME_TAKEN', 'name'],
    [{ name: ' ' }, 'BLANK', 'name'],
    [{ name: 'Fan', maxStations: 0 }, 'TOO_SMALL', 'maxStations'],
    [{ name: 'Fan', workersPerStation: null }, 'INVALID', 'workersPerStation'],
  ])('is refused with %o', async (input, code, field) => {
    const { refusal } = await lamp();
    expect(await refusal('lineCreate', input)).toMatchObject({ code, field: [field] });
  });

  test('keeps the settings that an update leaves out, and refuses a stale one', async () => {
    const { engineer, lineId, read, refusal } = await lamp({ maxStations: 4, dailyTarget: 900 });
    await engineer.mutate('lineUpdate', { lineId, version: 1, name: 'LAMP', dailyTarget: null });
    expect(await refusal('lineUpdate', { lineId, version: 1, maxStations: 9 })).toMatchObject({
      code: 'CHANGED_MEANWHILE',
    });
    expect(await read('name maxStations dailyTarget')).toEqual({
      name: 'LAMP',
      maxStations: 4,
      dailyTarget: null,
    });
  });

  test('cannot lose a station that a required rule names', async () => {
    const rules = [{ kind: 'AT_STATION', worker: 'Ben', station: 4 }];
    const { lineId, refusal } = await lamp({ rules });
    expect(await refusal('lineUpdate', { lineId, version: 1, maxStations: 3 })).toMatchObject({
      code: 'STATION_IN_RULE',
      values: { station: 4 },
    });
    expect(await refusal('lineUpdate', { lineId, version: 1, maxStations: 4 })).toBeUndefined();
  });

  test('is archived and restored with its people', async () => {
    const { engineer, lineId } = await lamp();
    await engineer.mutate('lineArchive', { lineId });
    expect(await engineer.centre('lines { name }')).toEqual({ lines: [] });
    await engineer.mutate('lineRestore', { lineId });
    const { lines } = await engineer.centre('lines { workers { name } }');
    expect(lines[0].workers).toHaveLength(3);
  });

  test.each([
    ['ENGINEER', 1, ['SAME_STATION']],
    ['ALL', 0, ['SAME_STATION', 'MUST_NOT_DO']],
  ])('copied by %s leaves out %i rules about a person', async (role, leftOut, kinds) => {
    const rules = [
      { kind: 'SAME_STATION', tasks: ['Shade', 'Pack'] },
      { kind: 'MUST_NOT_DO', worker: 'Ben', task: 'Pack' },
    ];
    const { as, lineId, order, read } = await lamp({ rules, maxStations: 5 });
    const { line, rulesLeftOut } = await as(role).mutate(
      'lineCopy',
      { lineId, name: 'Tall lamp' },
      'line { id } rulesLeftOut',
    );
    const facts = 'maxStations taskTimes { task { name } workerId kind seconds updatedAt }';
    expect(await read(facts, line.id)).toEqual(await read(facts));
    expect(await order(line.id)).toEqual(await order());
    expect(rulesLeftOut).toBe(leftOut);
    const copied = await api.db.rule.findMany({
      where: { lineId: line.id, task: { lineId: line.id } },
      orderBy: { id: 'asc' },
    });
    expect(copied.map(({ kind }) => kind)).toEqual(kinds);
  });
});

describe('a task', () => {
  test('is added at the end, edited and moved', async () => {
    const { engineer, id, lineId, order } = await lamp();
    const { task } = await engineer.mutate(
      'taskCreate',
      { lineId, name: 'Test', standardSeconds: 1.005, predecessorIds: [id('Solder')] },
      'task { id version standardSeconds }',
    );
    expect(task.standardSeconds).toBe(1.01);
    const { id: taskId, version } = task;
    await engineer.mutate('taskUpdate', { taskId, version, name: '=1+1' });
    await engineer.mutate('taskMove', { taskId, aheadOfId: id('Shade') });
    await engineer.mutate('taskMove', { taskId: id('Base') });
    expect(await order()).toEqual([
      'Solder<Base',
      '=1+1<Solder',
      'Shade<Solder',
      'Pack<Shade',
      'Base',
    ]);
  });

  test("refuses a name in use, and another centre's picture or task", async () => {
    const { lineId, refusal } = await lamp();
    const other = await lamp();
    const picture = await api.db.picture.create({
      data: { centreId: other.centreId, webp: new Uint8Array() },
    });
    const create = (input) => refusal('taskCreate', { lineId, name: 'Test', ...input });
    expect(await create({ name: 'pack' })).toMatchObject({ code: 'NAME_TAKEN' });
    expect(await create({ pictureId: picture.id })).toMatchObject({ field: ['pictureId'] });
    expect(await create({ predecessorIds: [other.id('Base')] })).toMatchObject({
      code: 'NOT_FOUND',
      field: ['predecessorIds'],
    });
  });

  test('is refused past the limit', async () => {
    const names = Array.from({ length: limits.tasks }, (_, index) => [`T${index}`, []]);
    const { lineId, refusal } = await lamp({ tasks: Object.fromEntries(names), workers: {} });
    expect(await refusal('taskCreate', { lineId, name: 'One more' })).toMatchObject({
      code: 'LINE_FULL',
      values: { what: 'tasks', limit: limits.tasks },
    });
  });

  test('leaves the order of the others intact when removed, and frees its name', async () => {
    const rules = [{ kind: 'SAME_STATION', tasks: ['Base', 'Solder'] }];
    const { engineer, id, lineId, order, read } = await lamp({ rules });
    await engineer.mutate('taskRemove', { taskId: id('Solder'), version: 1 });
    expect(await order()).toEqual(['Base', 'Shade<Base', 'Pack<Shade']);
    expect(await api.db.rule.count({ where: { lineId } })).toBe(0);
    expect((await read('taskTimes { kind }')).taskTimes).toHaveLength(9);
    await engineer.mutate('taskCreate', { lineId, name: 'Solder' });
  });

  test('that a rule about a person names is removed only by a psychologist', async () => {
    const rules = [{ kind: 'MUST_DO', worker: 'Ana', task: 'Solder' }];
    const { as, id, order, refusal } = await lamp({ rules });
    const input = { taskId: id('Solder'), version: 1 };
    expect(await refusal('taskRemove', input)).toMatchObject({
      code: 'TASK_IN_PERSON_RULE',
      values: { task: 'Solder', workers: ['Ana'] },
    });
    await as('ALL').mutate('taskRemove', input);
    expect(await order()).toHaveLength(3);
  });
});

describe('precedences', () => {
  test('are added once and removed', async () => {
    const { engineer, id, order } = await lamp();
    const added = { beforeId: id('Base'), afterId: id('Pack') };
    await engineer.mutate('precedenceAdd', added);
    await engineer.mutate('precedenceAdd', added);
    await engineer.mutate('precedenceRemove', { beforeId: id('Base'), afterId: id('Solder') });
    expect(await order()).toEqual(['Base', 'Solder', 'Shade<Solder', 'Pack<Base<Shade']);
  });

  test.each([
    ['Shade', 'Base', 'Base → Solder → Shade → Base'],
    ['Pack', 'Pack', 'Pack → Pack'],
  ])('%s before %s is refused, naming the loop', async (before, after, loop) => {
    const { id, refusal } = await lamp();
    expect(
      await refusal('precedenceAdd', { beforeId: id(before), afterId: id(after) }),
    ).toMatchObject({ code: 'PRECEDENCE_LOOP', values: { loop } });
  });

  test('that two people add at once cannot form a loop', async () => {
    const { id, refusal } = await lamp({ tasks: { A: [], B: [] }, workers: {} });
    const refusals = await Promise.all([
      refusal('precedenceAdd', { beforeId: id('A'), afterId: id('B') }),
      refusal('precedenceAdd', { beforeId: id('B'), afterId: id('A') }),
    ]);
    expect(refusals.filter(Boolean)).toMatchObject([{ code: 'PRECEDENCE_LOOP' }]);
  });

  test('that a colleague has added are not lost to an older form or chain', async () => {
    const { engineer, id, lineId, refusal } = await lamp();
    await engineer.mutate('precedenceAdd', { beforeId: id('Base'), afterId: id('Pack') });
    const stale = [
      await refusal('taskUpdate', { taskId: id('Pack'), version: 1, predecessorIds: [] }),
      await refusal('lineChain', { lineId, version: 1 }),
      await refusal('precedencesReplace', { lineId, version: 1, precedences: [] }),
    ];
    expect(stale.map(({ code }) => code)).toEqual(Array(3).fill('CHANGED_MEANWHILE'));
  });

  test('are chained in the listed order, and replaced', async () => {
    const { engineer, id, lineId, order } = await lamp({
      tasks: { A: ['C'], B: [], C: [] },
      workers: {},
    });
    await engineer.mutate('lineChain', { lineId, version: 1 });
    expect(await order()).toEqual(['A', 'B<A', 'C<B']);
    const precedences = [{ beforeId: id('C'), afterId: id('A') }];
    await engineer.mutate('precedencesReplace', { lineId, version: 2, precedences });
    expect(await order()).toEqual(['A<C', 'B', 'C']);
  });
});
