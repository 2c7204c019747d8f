import { expect, test } from 'vitest';
import { addDays } from '../../platform/calendar/dates.ts';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi();
const details = 'worker { id name version homeLine { name } joinedOn leftOn pictureUrl }';

test('a supervisor adds a worker, whose name is tidied', async () => {
  const centre = await api.seedCentre({ lines: [lampLine] });
  const input = { name: '  Dora   Gil ', homeLineId: centre.id('Lamp'), joinedOn: '2027-01-11' };
  const { worker } = await centre.as('SUPERVISOR').mutate('workerCreate', input, details);
  expect(worker).toMatchObject({
    name: 'Dora Gil',
    homeLine: { name: 'Lamp' },
    joinedOn: '2027-01-11',
    leftOn: null,
  });
});

test('an edit keeps what it leaves out, and clears what is null', async () => {
  const centre = await api.seedCentre({ lines: [lampLine] });
  const edit = async (input) =>
    (
      await centre
        .as('PSYCHOLOGIST')
        .mutate('workerUpdate', { workerId: centre.id('Ana'), ...input }, details)
    ).worker;
  expect(await edit({ version: 1, name: 'ANA', joinedOn: '2020-05-04' })).toMatchObject({
    name: 'ANA',
    homeLine: { name: 'Lamp' },
  });
  expect(await edit({ version: 2, homeLineId: null })).toMatchObject({
    name: 'ANA',
    homeLine: null,
    joinedOn: '2020-05-04',
  });
});

test('the second of two edits of one version is refused', async () => {
  const centre = await api.seedCentre({ lines: [lampLine] });
  const rename = (role, name) =>
    centre.as(role).attempt('workerUpdate', { workerId: centre.id('Ana'), version: 1, name });
  const results = await Promise.all([rename('SUPERVISOR', 'Anna'), rename('PSYCHOLOGIST', 'Anne')]);
  expect(results.flatMap(({ userErrors }) => userErrors)).toMatchObject([
    { code: 'CHANGED_MEANWHILE' },
  ]);
});

test('bad details are refused by field', async () => {
  const centre = await api.seedCentre({ lines: [lampLine] });
  const other = await api.seedCentre({ lines: [lampLine] });
  for (const [input, code, field] of [
    [{ name: ' ' }, 'BLANK', 'name'],
    [{ name: 'x'.repeat(201) }, 'TOO_LONG', 'name'],
    [{ name: 'aná' }, 'NAME_TAKEN', 'name'],
    [{ homeLineId: other.id('Lamp') }, 'NOT_FOUND', 'homeLineId'],
    [{ pictureId: 'none' }, 'NOT_FOUND', 'pictureId'],
    [{ joinedOn: '2027-02-02', leftOn: '2027-02-01' }, 'ENDS_BEFORE_START', 'leftOn'],
  ] as const) {
    const { userErrors } = await centre
      .as('SUPERVISOR')
      .attempt('workerCreate', { name: 'Dora', ...input });
    expect(userErrors).toMatchObject([{ code, field: [field] }]);
  }
  expect(await api.db.worker.count({ where: { centreId: centre.centreId } })).toBe(3);
});

test('somebody who has left is listed only on request, and keeps their times', async () => {
  const centre = await api.seedCentre({ lines: [lampLine] });
  const supervisor = centre.as('SUPERVISOR');
  const workerId = centre.id('Ben');
  await supervisor.mutate('workerUpdate', {
    workerId,
    version: 1,
    leftOn: addDays(centre.today, -1),
  });
  const { now, ever } = await supervisor.centre(
    'now: workers { name } ever: workers(includeLeft: true) { name }',
  );
  expect([now.length, ever.length]).toEqual([2, 3]);
  expect(await api.db.taskTime.count({ where: { workerId } })).toBe(4);
});

test('a replaced picture is deleted at once', async () => {
  const { centreId, as } = await api.seedCentre();
  const { id: pictureId } = await api.db.picture.create({
    data: { centreId, webp: new Uint8Array(1) },
  });
  const { worker } = await as('SUPERVISOR').mutate(
    'workerCreate',
    { name: 'Dora', pictureId },
    details,
  );
  await as('SUPERVISOR').mutate('workerUpdate', {
    workerId: worker.id,
    version: 1,
    name: 'Dorothy',
  });
  expect(await api.db.picture.count({ where: { centreId } })).toBe(1);
  await as('SUPERVISOR').mutate('workerUpdate', {
    workerId: worker.id,
    version: 2,
    pictureId: null,
  });
  expect(await api.db.picture.count({ where: { centreId } })).toBe(0);
});

test('a move that would drop a required rule about a person takes a psychologist', async () => {
  const rules = [
    { kind: 'NEXT_TO', workers: ['Ana', 'Ben'] },
    { kind: 'AT_STATION', worker: 'Cai', station: 'LAST', preferred: true },
  ] as const;
  const { as, id } = await api.seedCentre({ lines: [{ ...lampLine, rules }] });
  const move = (role, name) =>
    as(role).mutate('workerUpdate', { workerId: id(name), version: 1, homeLineId: null });
  await expect(move('SUPERVISOR', 'Ben')).rejects.toThrow('NEEDS_PSYCHOLOGIST');
  await move('SUPERVISOR', 'Cai');
  await move('PSYCHOLOGIST', 'Ben');
});
