import { expect, test } from 'vitest';
import { lampLine } from '../api/testing/seed.ts';
import { seededRandom } from '../solver/index.ts';
import { choose, describeInBrowser, inspect, press, seedCentre, sees } from './testing/index.ts';
import { todayOn } from './testing/today.ts';

/** Too large, and its workers too alike, for any search to end on a proof. */
function hardLine() {
  const random = seededRandom(6);
  const tasks = Array.from({ length: 60 }, (_, task) => [`Step ${task + 1}`, []]);
  const workers = Array.from({ length: 13 }, (_, worker) => [
    `Person ${worker + 1}`,
    tasks.map(() => Math.round(5000 + 900 * random()) / 100),
  ]);
  return {
    name: 'Cabinet',
    tasks: Object.fromEntries(tasks),
    workers: Object.fromEntries(workers),
  };
}

describeInBrowser('design time', () => {
  test('an exact run survives a reload, lets a morning pass, and is stopped and adopted', async () => {
    const centre = await seedCentre({ lines: [hardLine(), lampLine], searchSeconds: 2 });
    const page = await centre.open('design', 'ENGINEER');
    await choose(page, 'Search for at most', '15 minutes');
    await press(page, 'Start the search');
    await sees(page, /^Best plan: \d/);
    await page.reload();
    await sees(page, /^Searching: \d+ of at most 900 seconds/);
    await sees(page, /^No plan can beat: \d/);
    await inspect(page, 'design-searching');

    const today = todayOn(await centre.open('today', 'SUPERVISOR'));
    await today.open('Lamp');
    await today.person('Ben').click();
    await expect
      .poll(today.stations, { timeout: 30_000 })
      .toEqual(['Ana: Base, Solder', 'Cai: Shade, Pack']);
    const searching = await centre.write((db) =>
      db.run.count({ where: { queue: 'DESIGN', status: 'RUNNING' } }),
    );
    expect(searching).toBe(1);

    await press(page, 'Stop and keep the best');
    await sees(page, 'The search was stopped early');
    await press(page, 'Adopt as the standard plan');
    await press(page, 'Adopt');
    await page.getByRole('region', { name: 'Standard plan' }).waitFor();
    const { plans } = await centre.write((db) => db.baseline.findFirstOrThrow());
    expect(plans[0]).toHaveLength(13);
  });

  test('a scenario stands beside the line as it is', async () => {
    const centre = await seedCentre({ lines: [lampLine] });
    const page = await centre.open('design?tab=scenarios', 'ENGINEER');
    await press(page, 'New scenario');
    await page.getByLabel('Name').fill('A soldering jig');
    await press(page, 'Another time');
    await choose(page, 'Person', 'Ana');
    await choose(page, 'Task', 'Solder');
    await page.getByRole('textbox', { name: 'Time' }).fill('3');
    await press(page, 'Add');
    await press(page, 'A further rule');
    await choose(page, 'Person', 'Cai');
    await inspect(page, 'design-scenario-rule');
    await press(page, 'Cancel');
    await inspect(page, 'design-scenario-dialog');
    await press(page, 'Save and compare');

    const card = (name) => page.getByRole('region', { name });
    await card('The line as it is').getByText('180', { exact: true }).waitFor();
    await card('A soldering jig').getByText('240', { exact: true }).waitFor();
    await inspect(page, 'design-scenarios');
    const times = await centre.write((db) => db.taskTime.count({ where: { seconds: 3 } }));
    expect(times).toBe(0);
  });

  test("a line's crew sizes, cover and rotation are worked out", async () => {
    const workers = { ...lampLine.workers, Ben: [10, undefined, 14, 16] };
    const centre = await seedCentre({ lines: [{ ...lampLine, workers }] });
    const page = await centre.open('design', 'ENGINEER');
    const open = (name) => page.getByRole('tab', { name }).click();

    await page.getByText('The fewest people for an output').click();
    await page.getByRole('textbox', { name: 'Units per hour wanted' }).fill('500');
    await press(page, 'Start the search');
    await sees(page, 'These people cannot reach that output');

    await open('People needed');
    await press(page, 'Work it out');
    await page.getByRole('rowheader', { name: '3' }).waitFor();
    await inspect(page, 'design-crew-sizes');

    await open('Absences and training');
    await press(page, 'Work it out');
    await sees(page, 'Ben learns “Solder”');
    await inspect(page, 'design-fragility');

    await open('Rotation');
    await press(page, 'Find a rotation');
    const grid = page.getByRole('table', { name: 'Who does what on each day' });
    await grid.waitFor();
    expect(await grid.getByRole('cell').count()).toBe(3 * 5);
    await press(page, 'Adopt this rotation');
    await press(page, 'Adopt');
    await sees(page, /^5 days in turn since/);
    await inspect(page, 'design-rotation');
  });
});
