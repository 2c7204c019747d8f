import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { lampLine } from '../api/testing/seed.ts';
import { addDays } from '../platform/calendar/dates.ts';
import { freezeProblem, loadLines } from '../platform/problems/freeze.ts';
import { choose, describeInBrowser, inspect, seedCentre } from './testing/index.ts';

/** Ana has been timed for some weeks, and has been in a few published plans. */
async function centreWithHistory() {
  const centre = await seedCentre({ lines: [lampLine] });
  const { id: centreId, idOf, today } = centre;
  const station = (number, worker, tasks, time) => ({
    number,
    workers: [idOf(worker)],
    tasks: tasks.map(idOf),
    time,
  });
  await centre.write(async (db) => {
    await db.timing.createMany({
      data: [31, 28, 29, 24, 22, 20].map((seconds, week) => ({
        centreId,
        workerId: idOf('Ana'),
        taskId: idOf('Solder'),
        seconds,
        takenAt: `${addDays(today, 7 * week - 40)}T12:00:00Z`,
      })),
    });
    const [line] = await loadLines(db, { id: idOf('Lamp') });
    await db.plan.createMany({
      data: [1, 2, 3].map((daysAgo) => ({
        centreId,
        lineId: line.id,
        date: addDays(today, -daysAgo),
        fromMinute: 480,
        untilMinute: 900,
        status: 'PUBLISHED',
        kind: 'MANUAL',
        publishedAt: new Date(),
        problem: freezeProblem(line, ['Ana', 'Ben', 'Cai'].map(idOf), []),
        stations: [
          station(1, 'Ben', ['Base'], 10),
          daysAgo === 1
            ? station(2, 'Ana', ['Solder', 'Shade'], 35)
            : station(2, 'Ana', ['Solder'], 20),
          daysAgo === 1
            ? station(3, 'Cai', ['Pack'], 10)
            : station(3, 'Cai', ['Shade', 'Pack'], 19),
        ],
      })),
    });
  });
  return centre;
}

describeInBrowser('people', () => {
  test("a supervisor adds a newcomer, and keeps a colleague's edit along with their own", async () => {
    const centre = await seedCentre({ demo: true });
    const page = await centre.open('people', 'SUPERVISOR');
    await page.getByRole('link', { name: 'Elena Roig' }).waitFor();
    await inspect(page, 'people');

    await page.getByRole('button', { name: 'Add a person' }).click();
    await page.getByLabel('Name').fill('elena roig');
    await choose(page, 'Home line', 'Control boards');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('alert').getByText('There is somebody named Elena Roig already').waitFor();
    await inspect(page, 'person-dialog');
    await page.getByLabel('Name').fill('<b>Nora</b>');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('<b>Nora</b> needs a time for at least one task').waitFor();

    const colleague = await centre.open(`people/${page.url().split('/').at(-1)}`, 'PSYCHOLOGIST');
    for (const one of [page, colleague])
      await one.getByRole('button', { name: 'Edit details' }).click();
    await page.getByLabel('Name').fill('Nora Gil');
    await choose(colleague, 'Home line', 'No home line');
    await colleague.getByRole('button', { name: 'Save' }).click();
    await colleague.getByRole('dialog').waitFor({ state: 'detached' });
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('alert').getByText('colleague').waitFor();
    await page.getByRole('button', { name: 'Save' }).click();
    await colleague.getByRole('heading', { name: 'Nora Gil' }).waitFor();
    await colleague.getByText('Without a home line').waitFor();
  });

  test("an administrator reads a person's page, exports their data and erases them", async () => {
    const centre = await centreWithHistory();
    const page = await centre.open(`people/${centre.idOf('Ana')}`, 'ADMINISTRATOR');
    await page.getByText(/From 31\ss on .* to 20\ss on/).waitFor();
    await page
      .getByRole('listitem')
      .filter({ hasText: 'Shade' })
      .getByText('1 of 3 days')
      .waitFor();
    await page.getByText('The latest days').click();
    await inspect(page, 'person');

    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download all their data' }).click();
    const dossier = JSON.parse(await readFile(await (await download).path(), 'utf8'));
    expect([dossier.name, dossier.timings.length, dossier.assignments.length]).toEqual([
      'Ana',
      6,
      3,
    ]);

    await page.getByRole('button', { name: 'Erase this person' }).click();
    const confirm = page.getByRole('button', { name: 'Erase for good' });
    expect(await confirm.isDisabled()).toBe(true);
    await page.getByLabel('To confirm').fill('Ana');
    await inspect(page, 'person-erase');
    await confirm.click();
    await page.getByText('At the centre (2)').waitFor();

    await page.goto(centre.path(`today?date=${addDays(centre.today, -1)}`));
    await page.getByText('Solder').first().waitFor();
    expect(await page.getByRole('main').innerText()).not.toContain('Ana');
  });
});
