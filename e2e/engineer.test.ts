import { expect, test } from 'vitest';
import { lampLine } from '../api/testing/seed.ts';
import { describeInBrowser, inspect, seedCentre } from './testing/index.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** Each task with its predecessors, as "Solder<Base", in the listed order. */
async function orderIn(centre) {
  const tasks = await centre.write((db) =>
    db.task.findMany({
      where: { removedAt: null },
      orderBy: { position: 'asc' },
      include: { predecessors: { include: { before: true } } },
    }),
  );
  return tasks.map(({ name, predecessors }) =>
    [name, ...predecessors.map(({ before }) => before.name).sort()].join('<'),
  );
}

const expectOrder = (centre, order) =>
  expect.poll(() => orderIn(centre), { timeout: 15_000 }).toEqual(order);

describeInBrowser('the engineer', () => {
  test('sets up a line, its tasks and their order', async () => {
    const centre = await seedCentre();
    const page = await centre.open('lines', 'ENGINEER');
    await button(page, 'New line').click();
    await page.getByLabel('Name').fill('Desk fan');
    await page.getByRole('textbox', { name: 'Stations' }).fill('4');
    await inspect(page, 'line-new');
    await button(page, 'Create the line').click();

    for (const name of ['Base', '<b>Blade</b>', 'Motor', 'Pack']) {
      await page.getByLabel('New task').fill(name);
      await page.keyboard.press('Enter');
    }
    await choose(page, 'More for “Motor”', 'Move up');
    await button(page, 'Edit “Motor”').click();
    await page.getByLabel('Instruction').fill('Two screws, label upwards.');
    await page.getByLabel('Standard time').fill('1:30');
    await choose(page, 'Add an earlier task', 'Base');
    const file = page.locator('input[type=file]');
    await file.setInputFiles({
      name: 'motor.png',
      mimeType: 'image/png',
      buffer: Buffer.from('Motor'),
    });
    await page.getByRole('alert').getByText('That picture could not be used.').waitFor();
    await file.setInputFiles('docs/images/today.png');
    await button(page, 'Change the picture').waitFor();
    await inspect(page, 'task-edit');
    await button(page, 'Save').click();
    await page.getByRole('row', { name: /Motor Two screws.* Base 90\ss/ }).waitFor();
    await page
      .getByRole('row', { name: /Motor Two/ })
      .locator('img')
      .evaluate((img) => img.decode());
    await inspect(page, 'line-tasks');

    await page.getByRole('link', { name: 'Order' }).click();
    await button(page, 'Chain in listed order').click();
    await expectOrder(centre, ['Base', 'Motor<Base', '<b>Blade</b><Motor', 'Pack<<b>Blade</b>']);
    await button(page, 'Undo').click();
    await expectOrder(centre, ['Base', 'Motor<Base', '<b>Blade</b>', 'Pack']);

    const dot = (task, end) =>
      page.locator('.react-flow__node', { hasText: task }).locator(`.${end}`);
    await expect.poll(() => page.locator('.react-flow__edge').count()).toBe(1);
    await dot('Motor', 'source').dragTo(dot('Pack', 'target'), { steps: 5 });
    await expectOrder(centre, ['Base', 'Motor<Base', '<b>Blade</b>', 'Pack<Motor']);
    await button(page, 'Pack').press('Enter');
    await choose(page, 'Add an earlier task', 'Blade');
    await button(page, 'Take out “<b>Blade</b>”').waitFor();
    await choose(page, 'Add a later task', 'Base');
    await page.getByText('in a loop: Base → Motor → Pack → Base').waitFor();
    await inspect(page, 'line-order');
  });

  test('copies and archives a line, and is stopped by a rule and by a colleague', async () => {
    const rules = [{ kind: 'MUST_DO', worker: 'Ana', task: 'Solder' }];
    const centre = await seedCentre({ lines: [{ ...lampLine, rules }] });
    const lineId = centre.idOf('Lamp');
    const page = await centre.open(`lines/${lineId}`, 'ENGINEER');
    await choose(page, 'More for “Solder”', 'Remove the task');
    await button(page, 'Remove the task').click();
    await page.getByText('a rule about Ana names it. Ask a psychologist').waitFor();
    await button(page, 'Cancel').click();

    await button(page, 'Settings').click();
    await page.getByLabel('Name').fill('Lantern');
    await centre.write((db) =>
      db.line.update({ where: { id: lineId }, data: { dailyTarget: 700, version: 2 } }),
    );
    await button(page, 'Save').click();
    await page.getByText('A colleague changed this while you were editing').waitFor();
    expect(await page.getByRole('textbox', { name: 'Daily target' }).inputValue()).toBe('700');
    await button(page, 'Save').click();
    await page.getByRole('heading', { name: 'Lantern' }).waitFor();

    await choose(page, 'More for this line', 'Copy the line');
    await button(page, 'Make the copy').click();
    await page.getByText('Copied, without 1 rule about a person').waitFor();
    await page.getByRole('heading', { name: 'Lantern (copy)' }).waitFor();
    await choose(page, 'More for this line', 'Archive the line');
    await button(page, 'Archive').click();
    await button(page, 'Restore').click();
    await page.getByRole('main').getByRole('link', { name: 'Lines' }).click();
    await page.getByText('Nobody works on it yet').waitFor();
    await inspect(page, 'lines');
  });
});
