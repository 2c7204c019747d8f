import { expect, test } from 'vitest';
import { problemOf } from '../platform/problems/freeze.ts';
import { checkPlan } from '../solver/index.ts';
import { describeInBrowser, newPage, seedCentre, signIn } from './testing/index.ts';
import { todayOn } from './testing/today.ts';

describeInBrowser('from a spreadsheet to a plan', () => {
  test('an absence brings a checked plan to two tabs, without reloading', async () => {
    const centre = await seedCentre();
    const page = await newPage();
    await page.goto('/');
    await signIn(page, centre.staff.ADMINISTRATOR);

    await page.getByRole('link', { name: 'Import a line' }).click();
    await page.locator('input[type=file]').setInputFiles('examples/first-aid-kit.csv');
    await page.getByRole('button', { name: 'Import the line' }).click();
    await page.getByText('first-aid-kit has been imported.').waitFor();

    await page.getByRole('link', { name: 'Today' }).click();
    const second = await page.context().newPage();
    await second.goto(centre.path('today'));
    const [first, other] = [todayOn(page), todayOn(second)];
    let loads = 0;
    for (const tab of [first, other]) {
      await expect.poll(tab.stations, { timeout: 30_000 }).toHaveLength(4);
      tab.page.on('load', () => loads++);
    }

    await first.person('Carmen').click();
    for (const tab of [first, other]) {
      await tab.stands('first-aid-kit', 'Ready');
      await expect.poll(tab.stations, { timeout: 30_000 }).toHaveLength(3);
      expect((await tab.stations()).join()).not.toContain('Carmen');
      await tab.sees('Best possible');
    }
    expect(await other.stations()).toEqual(await first.stations());
    expect(loads).toBe(0);

    const plan = await centre.write((db) => db.plan.findFirstOrThrow({ where: { chosen: true } }));
    expect(checkPlan(problemOf(plan), plan.stations).violations).toEqual([]);
  });
});
