import { describe, expect, test } from 'vitest';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi();

const measured = (seconds) => ({ kind: 'MEASURED', seconds });
const estimated = (seconds) => ({ kind: 'ESTIMATED', seconds });
const cannotDo = { kind: 'CANNOT_DO', seconds: null };

/** The lamp line, which Dot has just joined, and a fan line with Eli. */
async function lamp() {
  const centre = await api.seedCentre({
    lines: [
      { ...lampLine, workers: { ...lampLine.workers, Dot: [] } },
      { name: 'Fan', tasks: { Blade: [] }, workers: { Eli: [8] } },
    ],
  });
  const { id } = centre;
  const engineer = centre.as('ENGINEER');
  const supervisor = centre.as('SUPERVISOR');
  const lineId = id('Lamp');
  const pair = (worker, task) => ({ workerId: id(worker), taskId: id(task) });
  const read = async (selection) =>
    (await engineer.centre(`line(id: "${lineId}") { ${selection} }`)).line;

  async function time(worker, task, fields = 'kind seconds source') {
    const filter = `workerIds: ["${id(worker)}"], taskIds: ["${id(task)}"]`;
    return (await read(`taskTimes(${filter}) { ${fields} }`)).taskTimes[0];
  }
  async function set(...entries) {
    const times = entries.map(([worker, task, entry]) => ({ ...pair(worker, task), ...entry }));
    return (await engineer.attempt('taskTimesSet', { lineId, times })).userErrors;
  }
  async function record(worker, task, ...timings) {
    const ids = [];
    for (const seconds of timings) {
      const input = { ...pair(worker, task), seconds };
      ids.push((await supervisor.mutate('timingRecord', input, 'timing { id }')).timing.id);
    }
    return ids;
  }
  const remove = (timingId) => supervisor.mutate('timingRemove', { timingId });
  return { ...centre, engineer, lineId, pair, read, time, set, record, remove };
}

describe('entered times', () => {
  test('are measured, estimated, "cannot do" or not measured', async () => {
    const { set, time } = await lamp();
    await set(
      ['Dot', 'Base', { to: measured(0) }],
      ['Dot', 'Shade', { to: estimated(20.456) }],
      ['Ana', 'Pack', { from: measured(15), to: cannotDo }],
      ['Ben', 'Solder', { from: cannotDo }],
    );
    expect(await time('Dot', 'Base')).toEqual({ ...measured(0), source: 'ENTERED' });
    expect(await time('Dot', 'Shade')).toMatchObject(estimated(20.46));
    expect(await time('Ana', 'Pack')).toMatchObject(cannotDo);
    expect(await time('Ben', 'Solder')).toBeUndefined();
  });

  test("never overwrite a colleague's, and are stored all or not at all", async () => {
    const { set, time } = await lamp();
    const edit = (seconds) => ['Ana', 'Base', { from: measured(12), to: measured(seconds) }];
    await set(edit(13));
    expect(await set(['Dot', 'Base', { to: measured(30) }], edit(14))).toMatchObject([
      { code: 'CHANGED_MEANWHILE', field: ['times', '1', 'from'], values: { now: measured(13) } },
    ]);
    expect(await time('Dot', 'Base')).toBeUndefined();
    expect(await set(edit(13))).toEqual([]);
  });

  test.each([
    ['Base', { to: measured(-1) }, 'TOO_SMALL'],
    ['Base', { to: measured(86_401) }, 'TOO_BIG'],
    ['Base', { to: measured(null) }, 'INVALID'],
    ['Base', { to: { kind: 'CANNOT_DO', seconds: 5 } }, 'INVALID'],
    ['Base', { followTimings: true }, 'NO_TIMINGS'],
    ['Blade', { to: measured(5) }, 'NOT_FOUND'],
  ])('refuse %s with %j', async (task, entry, code) => {
    const { set } = await lamp();
    expect(await set(['Dot', task, entry])).toMatchObject([{ code }]);
  });

  test('make a guest, who does not count among those able to do the task', async () => {
    const { id, read, set } = await lamp();
    await set(['Eli', 'Solder', { to: measured(25) }]);
    await api.db.worker.update({ where: { id: id('Cai') }, data: { leftOn: '2020-01-01' } });
    const { guests, tasks } = await read('guests { name } tasks { ableWorkerCount }');
    expect(guests).toEqual([{ name: 'Eli' }]);
    expect(tasks.map((task) => task.ableWorkerCount)).toEqual([2, 1, 2, 2]);
  });
});

describe('timings', () => {
  test('replace an estimate at once, which comes back if they were a mistake', async () => {
    const { record, remove, set, time } = await lamp();
    await set(['Dot', 'Base', { to: estimated(20) }]);
    const [first, second] = await record('Dot', 'Base', 30, 2);
    await remove(second);
    expect(await time('Dot', 'Base')).toEqual({ ...measured(30), source: 'TIMINGS' });
    await remove(first);
    expect(await time('Dot', 'Base')).toEqual({ ...estimated(20), source: 'ENTERED' });
  });

  test('leave nothing behind where there was no time', async () => {
    const { record, remove, time } = await lamp();
    const [timingId] = await record('Dot', 'Base', 30);
    await remove(timingId);
    expect(await time('Dot', 'Base')).toBeUndefined();
  });

  test('replace a measured time once there are three', async () => {
    const { record, time } = await lamp();
    await record('Ana', 'Base', 0.4, 14);
    expect(await time('Ana', 'Base')).toEqual({ ...measured(12), source: 'ENTERED' });
    await record('Ana', 'Base', 15);
    expect(await time('Ana', 'Base')).toEqual({ ...measured(14), source: 'TIMINGS' });
  });

  test('leave an override alone until it is lifted', async () => {
    const { record, set, time } = await lamp();
    await record('Dot', 'Base', 30);
    await set(['Dot', 'Base', { from: measured(30), to: measured(45) }]);
    await record('Dot', 'Base', 31, 32, 33);
    expect(await time('Dot', 'Base')).toEqual({ ...measured(45), source: 'OVERRIDE' });
    await set(['Dot', 'Base', { from: measured(45), followTimings: true }]);
    expect(await time('Dot', 'Base')).toEqual({ ...measured(31.5), source: 'TIMINGS' });
  });

  test('never overturn "cannot do", but flag it', async () => {
    const { record, time } = await lamp();
    await record('Ben', 'Solder', 40, 41, 42);
    expect(await time('Ben', 'Solder', 'kind seconds timedSeconds flags')).toEqual({
      ...cannotDo,
      timedSeconds: 41,
      flags: ['CONTRADICTED'],
    });
  });

  test("show a worker's progress by the centre's days", async () => {
    const { engineer, id, lineId, pair } = await lamp();
    for (const [seconds, takenAt] of [
      [30, '2024-03-01T23:30:00Z'],
      [50, '2024-03-01T10:00:00Z'],
      [40, '2024-03-01T11:00:00Z'],
    ]) {
      await engineer.mutate('timingRecord', { ...pair('Eli', 'Base'), seconds, takenAt });
    }
    const { worker } = await engineer.centre(`worker(id: "${id('Eli')}") {
      taskTimes(lineId: "${lineId}") { flags progress { date seconds } }
      timings(first: 2) { nodes { seconds } }
    }`);
    expect(worker.timings.nodes).toEqual([{ seconds: 40 }, { seconds: 50 }]);
    expect(worker.taskTimes).toEqual([
      {
        flags: ['OLD', 'SCATTERED'],
        progress: [
          { date: '2024-03-01', seconds: 45 },
          { date: '2024-03-02', seconds: 30 },
        ],
      },
    ]);
  });

  test.each([
    [{ seconds: 0.001 }, 'seconds'],
    [{ seconds: 5, takenAt: '2199-01-01T00:00:00Z' }, 'takenAt'],
  ])('refuse %j', async (input, field) => {
    const { engineer, pair } = await lamp();
    const payload = await engineer.attempt('timingRecord', { ...pair('Ana', 'Base'), ...input });
    expect(payload.userErrors).toMatchObject([{ field: [field] }]);
  });
});

describe("a newcomer's estimates", () => {
  const fields = 'taskTimes { kind seconds } tasksLeftOut { name }';

  test("start from the others' median or the standard time, and keep what is known", async () => {
    const { engineer, id, lineId, set } = await lamp();
    await engineer.mutate('taskCreate', { lineId, name: 'Label', standardSeconds: 4 });
    await engineer.mutate('taskCreate', { lineId, name: 'Polish' });
    await set(['Dot', 'Pack', { to: measured(50) }]);
    const input = { lineId, workerId: id('Dot'), percent: 150, cannotDoTaskIds: [id('Solder')] };
    expect(await engineer.mutate('taskTimesEstimate', input, fields)).toMatchObject({
      taskTimes: [estimated(18), cannotDo, estimated(21), estimated(6)],
      tasksLeftOut: [{ name: 'Polish' }],
    });
  });

  test('end their being listed as a newcomer', async () => {
    const { engineer, id, lineId, read } = await lamp();
    expect(await read('newcomers { name }')).toEqual({ newcomers: [{ name: 'Dot' }] });
    await engineer.mutate('taskTimesEstimate', { lineId, workerId: id('Dot') });
    expect(await read('newcomers { name }')).toEqual({ newcomers: [] });
  });

  test("can start from a colleague's times, without inheriting what they cannot do", async () => {
    const { engineer, id, lineId } = await lamp();
    const input = { lineId, workerId: id('Dot'), likeWorkerId: id('Cai') };
    const { taskTimes } = await engineer.mutate('taskTimesEstimate', input, fields);
    expect(taskTimes).toEqual([25, 20, 9, 10].map(estimated));
  });
});
