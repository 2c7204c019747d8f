import { expect, test } from 'vitest';
import { lampLine } from '../api/testing/seed.ts';
import { describeInBrowser, inspect, pageOf, seedCentre, typeInto } from './testing/index.ts';

const button = (page, name) => page.getByRole('button', { name });
const choose = (page, text) => page.getByRole('dialog').getByText(text, { exact: true }).click();

async function add(page, name) {
  await page.getByRole('button', { name: 'Add an absence', exact: true }).click();
  await button(page, 'Who').click();
  await page.getByRole('option', { name }).click();
}

async function save(page) {
  await button(page, 'Save').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

describeInBrowser('absences', () => {
  test('2 March, entered in Toronto for a centre in Madrid, is 2 March for everyone', async () => {
    const centre = await seedCentre({ lines: [lampLine], timeZone: 'Europe/Madrid' });
    const page = await pageOf(centre.staff.PSYCHOLOGIST, { timezoneId: 'America/Toronto' });
    await page.goto(centre.path('absences'));
    await add(page, 'Ben');
    await typeInto(page, 'Day', '02032027');
    await save(page);
    await button(page, 'Ben, Tuesday 2 March: Away all day').waitFor();

    expect(await centre.write((db) => db.absence.findMany())).toMatchObject([
      { startsOn: '2027-03-02', endsOn: '2027-03-02', fromMinute: null, untilMinute: null },
    ]);
    const colleague = await centre.open('absences?date=2027-03-02');
    await button(colleague, 'Ben, Tuesday 2 March: Away all day').waitFor();
  });

  test('a weekly appointment keeps its hour when the clocks change, and one can be moved', async () => {
    const centre = await seedCentre({
      demo: true,
      timeZone: 'Europe/Madrid',
      workingDays: [1, 2, 3, 4, 5],
    });
    const page = await centre.open('absences?date=2027-05-03', 'SUPERVISOR');
    await button(page, 'Add an absence for Elena Roig on Thursday 6 May').click();
    await choose(page, 'A while');
    await typeInto(page, 'Leaves at', '1000');
    await typeInto(page, 'Back at', '0930');
    await choose(page, 'Repeats');
    await button(page, 'Save').click();
    await page.getByRole('alert').getByText('must be back later').waitFor();
    await inspect(page, 'absence-dialog');
    await typeInto(page, 'Back at', '1100');
    await save(page);

    await page.goto(centre.path('absences?date=2027-11-01'));
    await button(page, 'Elena Roig, Thursday 4 November: Away 10:00–11:00').click();
    await typeInto(page, 'Day', '05');
    await save(page);
    await button(page, 'Elena Roig, Friday 5 November: Away 10:00–11:00').waitFor();
    await button(page, 'Add an absence for Elena Roig on Thursday 4 November').waitFor();
    await page.getByText('Only who is away').click();
    expect(await page.getByRole('rowheader').allInnerTexts()).toEqual([
      expect.stringContaining('Bruno Vidal'),
      expect.stringContaining('Elena Roig'),
    ]);
    await inspect(page, 'absences');
  });

  test('one day or the rest of a range is removed, and that can be undone', async () => {
    const centre = await seedCentre({ lines: [lampLine] });
    const range = { startsOn: '2027-03-01', endsOn: null, untilMinute: 9 * 60 };
    await centre.write((db) =>
      db.absence.create({ data: { centreId: centre.id, workerId: centre.idOf('Cai'), ...range } }),
    );
    const page = await centre.open('absences?date=2027-03-01');
    const daysAway = () => button(page, 'Arrives at 09:00').count();
    async function remove(choice, daysLeft) {
      await button(page, 'Cai, Wednesday 3 March').click();
      await button(page, 'Remove').click();
      await page.getByRole('menuitem', { name: choice }).click();
      await expect.poll(daysAway, { timeout: 20_000 }).toBe(daysLeft);
      await button(page, 'Undo').click();
      await expect.poll(daysAway, { timeout: 20_000 }).toBe(7);
    }
    await remove('Only Wednesday 3 March', 6);
    await remove('From Wednesday 3 March on', 2);
    await remove('All its days', 0);
  });
});
