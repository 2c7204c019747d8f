import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { lampLine } from '../api/testing/seed.ts';
import { addDays } from '../platform/calendar/dates.ts';
import { choose, describeInBrowser, inspect, seedCentre } from './testing/index.ts';

const MARKER = 'marker-7f3a91';

const press = (page, name: string) => page.getByRole('button', { name }).click();

describeInBrowser('rules', () => {
  test('a psychologist sees what a rule does, saves it, and keeps its reason private', async () => {
    const rules = [{ kind: 'AT_STATION', worker: 'Ben', station: 'FIRST' }] as const;
    const centre = await seedCentre({ lines: [{ ...lampLine, rules }] });
    await centre.write(async (db) => {
      await db.rule.updateMany({ data: { reviewOn: centre.today } });
      const stretch = { date: addDays(centre.today, -2), fromMinute: 480, untilMinute: 900 };
      await db.placement.create({
        data: { centreId: centre.id, workerId: centre.idOf('Cai'), ...stretch },
      });
    });
    const page = await centre.open('rules', 'PSYCHOLOGIST');
    await page
      .getByRole('region', { name: 'Due for review' })
      .getByText('Ben works at the first')
      .waitFor();
    await page.getByText('Left off the line on one day').waitFor();

    await press(page, 'Add a rule about a person');
    await choose(page, 'Person', 'Ana');
    await choose(page, 'Kind of rule', /^works ?at a certain place/);
    await choose(page, 'Place on the line', 'at the first station');
    await page.getByLabel('Private note').fill(`Needs the door in sight: ${MARKER}`);
    await inspect(page, 'rule-sentence');
    await press(page, 'See what it does');
    await page.getByRole('alert').getByText('Ben works at the first station').waitFor();
    await inspect(page, 'rule-conflict');

    await press(page, 'Change the rule');
    await choose(page, 'Kind of rule', 'always does');
    await choose(page, 'Task', 'Shade');
    await press(page, 'See what it does');
    // Soldering and the shade take Ana 35 seconds, against a cycle of 20 without the rule.
    await page.getByText('Output falls by 42.9%').waitFor();
    await inspect(page, 'rule-effect');
    await press(page, 'Save the rule');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await page.getByText('Private note', { exact: true }).click();
    await page.getByText(MARKER).waitFor();
    await inspect(page, 'rules');

    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download private notes' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toContain(MARKER);

    // A new review date changes no plan, so it is saved at once.
    await press(page, 'Edit: Ben works');
    await page
      .getByRole('group', { name: 'Review on' })
      .getByRole('spinbutton')
      .last()
      .press('ArrowUp');
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await page
      .getByRole('region', { name: 'About people' })
      .getByText('Ben works at the first')
      .waitFor();

    const other = await centre.open('rules', 'SUPERVISOR', 'ENGINEER', 'ADMINISTRATOR');
    async function expectRuleWithoutNote() {
      await other.getByText('Ana always does “Shade”').waitFor();
      expect(await other.content()).not.toContain(MARKER);
      expect(
        await other.getByRole('button', { name: /^(Edit|Delete): |about a person/ }).count(),
      ).toBe(0);
    }
    await expectRuleWithoutNote();
    await other.goto(centre.path(`people/${centre.idOf('Ana')}`));
    await expectRuleWithoutNote();
  });

  test('an engineer adds a rule about tasks, and deletes it', async () => {
    const centre = await seedCentre({ lines: [lampLine] });
    const page = await centre.open('rules', 'ENGINEER');
    await page.getByText('There are no rules yet').waitFor();
    await press(page, 'Add a rule about tasks');
    await choose(page, 'Line', 'On Lamp');
    await choose(page, 'Task', 'Pack');
    await choose(page, 'Kind of rule', 'is done');
    await choose(page, 'Place on the line', 'at station number');
    await inspect(page, 'task-rule-sentence');
    await page.getByLabel('Number of the station').fill('3');
    await press(page, 'See what it does');
    await page.getByText('It costs no output.').waitFor();
    await press(page, 'Save the rule');

    await press(page, 'Delete: “Pack” is done at station 3');
    await press(page, 'Delete the rule');
    await page.getByText('There are no rules yet').waitFor();
  });
});
