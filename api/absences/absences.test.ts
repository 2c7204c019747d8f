import { describe, expect, test } from 'vitest';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi();

async function openCentre(settings = {}) {
  const centre = await api.seedCentre({ lines: [lampLine], ...settings });
  const staff = centre.as('SUPERVISOR');
  const workerId = centre.id('Ana');
  return {
    ...centre,
    staff,
    workerId,
    async create(input) {
      const payload = await staff.mutate('absenceCreate', { workerId, ...input }, 'absence { id }');
      return { absenceId: payload.absence.id, version: 1 };
    },
    /** Such as "2027-03-02" for a whole day, and "2027-03-02 10:00-11:00" for part of one. */
    async away(first, last, more = '') {
      const { absenceOccurrences } = await staff.centre(
        `absenceOccurrences(first: "${first}", last: "${last}" ${more}) { date absence { from until } }`,
      );
      return absenceOccurrences.map(({ date, absence: { from, until } }) =>
        from || until ? `${date} ${from ?? ''}-${until ?? ''}` : date,
      );
    },
  };
}

const tuesdaysAtTen = { startsOn: '2027-03-02', weekdays: [2], from: '10:00', until: '11:00' };

describe('occurrences', () => {
  test.each([
    ['one day', { startsOn: '2027-03-02' }, ['2027-03-02']],
    [
      'a range that began earlier',
      { startsOn: '2027-02-20', endsOn: '2027-03-02' },
      ['2027-03-01', '2027-03-02'],
    ],
    ['no known end', { startsOn: '2027-03-15', endsOn: null }, ['2027-03-15', '2027-03-16']],
    ['a late arrival', { startsOn: '2027-03-02', until: '09:30' }, ['2027-03-02 -09:30']],
    ['leaving early', { startsOn: '2027-03-02', from: '13:00' }, ['2027-03-02 13:00-']],
    [
      'two weekdays, until a last day',
      { startsOn: '2027-03-03', endsOn: '2027-03-11', weekdays: [4, 1] },
      ['2027-03-04', '2027-03-08', '2027-03-11'],
    ],
    [
      'every other week, across a new year',
      { startsOn: '2026-12-22', weekdays: [2], everyWeeks: 2 },
      ['2027-03-02', '2027-03-16'],
    ],
  ])('%s', async (_name, input, expected) => {
    const centre = await openCentre();
    await centre.create(input);
    expect(await centre.away('2027-03-01', '2027-03-16')).toEqual(expected);
  });

  test.each(['Europe/Madrid', 'America/Toronto', 'Pacific/Auckland'])(
    'a weekly 10:00 absence entered in May stays at 10:00 when the clocks change in %s',
    async (timeZone) => {
      const centre = await openCentre({ timeZone });
      await centre.create({ ...tuesdaysAtTen, startsOn: '2027-05-04' });
      const days = ['09-21', '09-28', '10-05', '10-12', '10-19', '10-26', '11-02', '11-09'];
      expect(await centre.away('2027-09-20', '2027-11-10')).toEqual(
        days.map((day) => `2027-${day} 10:00-11:00`),
      );
    },
  );

  test("are in the order of the day, and can be one worker's", async () => {
    const centre = await openCentre();
    const day = '2027-03-02';
    await centre.create({ startsOn: day, from: '13:00' });
    await centre.create({ startsOn: day, until: '09:00', workerId: centre.id('Ben') });
    expect(await centre.away(day, day)).toEqual([`${day} -09:00`, `${day} 13:00-`]);
    expect(await centre.away(day, day, `workerId: "${centre.workerId}"`)).toEqual([
      `${day} 13:00-`,
    ]);
  });

  test('a backward or very long range is refused', async () => {
    const centre = await openCentre();
    await expect(centre.away('2027-03-02', '2027-03-01')).rejects.toThrow('BAD_USER_INPUT');
    await expect(centre.away('1900-01-01', '2199-01-01')).rejects.toThrow('at most 92 days');
  });
});

describe('one occurrence', () => {
  test('is dropped, and brought back', async () => {
    const { staff, create, away } = await openCentre();
    const absence = await create({ startsOn: '2027-03-02', weekdays: [2] });
    await staff.mutate('absenceOccurrenceDrop', { ...absence, date: '2027-03-09' });
    expect(await away('2027-03-01', '2027-03-16')).toEqual(['2027-03-02', '2027-03-16']);
    await staff.mutate('absenceUpdate', { ...absence, version: 2, skippedDates: [] });
    expect(await away('2027-03-01', '2027-03-16')).toHaveLength(3);
  });

  test('is moved to another day or other hours', async () => {
    const { staff, create, away } = await openCentre();
    const absence = await create(tuesdaysAtTen);
    const move = (input) => staff.mutate('absenceOccurrenceMove', { ...absence, ...input });
    await move({ date: '2027-03-02', toDate: '2027-03-04' });
    await move({ version: 2, date: '2027-03-09', from: '12:00', until: null });
    expect(await away('2027-03-01', '2027-03-16')).toEqual([
      '2027-03-04 10:00-11:00',
      '2027-03-09 12:00-',
      '2027-03-16 10:00-11:00',
    ]);
  });

  test.each([
    ['BACK_BEFORE_LEAVING', { date: '2027-03-02', from: '12:00' }],
    ['NO_OCCURRENCE', { date: '2027-03-03' }],
  ])('stays where it was when its move is refused with %s', async (code, input) => {
    const { staff, create, away } = await openCentre();
    const move = { ...(await create(tuesdaysAtTen)), ...input };
    expect((await staff.attempt('absenceOccurrenceMove', move)).userErrors).toMatchObject([
      { code },
    ]);
    expect(await away('2027-03-01', '2027-03-07')).toEqual(['2027-03-02 10:00-11:00']);
  });
});

describe('changes', () => {
  test('an update keeps what it leaves out, dropped days included', async () => {
    const { staff, create, away } = await openCentre();
    const absence = await create({ ...tuesdaysAtTen, skippedDates: ['2027-03-09'] });
    await staff.mutate('absenceUpdate', { ...absence, from: null, endsOn: '2027-03-20' });
    expect(await away('2027-03-01', '2027-03-31')).toEqual([
      '2027-03-02 -11:00',
      '2027-03-16 -11:00',
    ]);
  });

  test("a colleague's change is not overwritten", async () => {
    const { staff, create, away } = await openCentre();
    const absence = await create({ startsOn: '2027-03-02' });
    await staff.mutate('absenceUpdate', { ...absence, until: '09:00' });
    for (const name of ['absenceUpdate', 'absenceDelete']) {
      await expect(staff.mutate(name, absence)).rejects.toThrow('CHANGED_MEANWHILE');
    }
    await staff.mutate('absenceDelete', { ...absence, version: 2 });
    expect(await away('2027-03-01', '2027-03-31')).toEqual([]);
  });

  test('a change is announced and audited', async () => {
    const { staff, create, centreId, workerId } = await openCentre();
    const changes = staff.subscribe(
      'subscription ($centreId: ID!) { centreChanged(centreId: $centreId) { topics } }',
    );
    await changes.next();
    await create({ startsOn: '2027-03-02' });
    expect((await changes.next()).centreChanged.topics).toContain('ABSENCES');
    expect(await api.db.auditEntry.findMany({ where: { centreId } })).toMatchObject([
      { action: 'absenceCreate', workerIds: [workerId], details: { startsOn: '2027-03-02' } },
    ]);
  });

  test.each([
    ['ENDS_BEFORE_START', 'endsOn', { endsOn: '2027-03-01' }],
    ['BACK_BEFORE_LEAVING', 'until', { from: '10:00', until: '10:00' }],
    ['BACK_BEFORE_LEAVING', 'from', { from: '24:00' }],
    ['NEVER_OCCURS', 'weekdays', { endsOn: '2027-03-04', weekdays: [1, 5] }],
    ['TOO_BIG', 'weekdays', { weekdays: [8] }],
    ['TOO_SMALL', 'everyWeeks', { weekdays: [2], everyWeeks: 0 }],
  ])('%s is reported at %s', async (code, field, input) => {
    const { staff, workerId } = await openCentre();
    const absence = { workerId, startsOn: '2027-03-02', ...input };
    const [error] = (await staff.attempt('absenceCreate', absence)).userErrors;
    expect([error.code, error.field[0]]).toEqual([code, field]);
  });

  test("another centre's workers and absences are not found", async () => {
    const [ours, theirs] = [await openCentre(), await openCentre()];
    const absence = await theirs.create({ startsOn: '2027-03-02' });
    await expect(
      ours.create({ workerId: theirs.workerId, startsOn: '2027-03-02' }),
    ).rejects.toThrow('NOT_FOUND');
    await expect(ours.staff.mutate('absenceDelete', absence)).rejects.toThrow('NOT_FOUND');
    expect(await ours.staff.centre(`absence(id: "${absence.absenceId}") { id }`)).toEqual({
      absence: null,
    });
  });
});
