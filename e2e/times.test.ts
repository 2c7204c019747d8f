import { expect, test } from 'vitest';
import { lampLine } from '../api/testing/seed.ts';
import { describeInBrowser, inspect, seedCentre } from './testing/index.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const cell = (page, task, column) =>
  page.getByRole('row', { name: task }).getByRole('gridcell').nth(column);

/** The lamp line, which Dot has just joined. */
async function lamp() {
  const workers = { ...lampLine.workers, Dot: [] };
  const centre = await seedCentre({ lines: [{ ...lampLine, workers }] });
  const open = (screen, role) => centre.open(`lines/${centre.idOf('Lamp')}/${screen}`, role);

  /** A worker's stored times in the tasks' order, written as they are typed. */
  async function timesOf(worker) {
    const where = { workerId: centre.idOf(worker) };
    const times = await centre.write((db) => db.taskTime.findMany({ where }));
    return Object.keys(lampLine.tasks).map((task) => {
      const time = times.find(({ taskId }) => taskId === centre.idOf(task));
      return time ? `${time.kind === 'ESTIMATED' ? '~' : ''}${time.seconds ?? '-'}` : '';
    });
  }
  const expectTimes = (worker, times) =>
    expect.poll(() => timesOf(worker), { timeout: 15_000 }).toEqual(times);
  return { open, expectTimes };
}

async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

describeInBrowser('task times', () => {
  test('an engineer types, pastes, undoes and estimates', async () => {
    const { open, expectTimes } = await lamp();
    const page = await open('times', 'ENGINEER');
    await cell(page, 'Base', 0).click();
    await page.keyboard.type('12,5\n1:30\n-\n~8\n');
    await expectTimes('Ana', ['12.5', '90', '-', '~8']);

    await cell(page, 'Shade', 1).click();
    await paste(page, '21\t22\r\n\t1:3O\r\n');
    await page.getByText('Nothing was pasted. Cai, Pack: “1:3O” is not a time.').waitFor();
    await paste(page, '21\t22\r\n\t0:24\r\n');
    await expectTimes('Ben', ['10', '-', '21', '']);
    await expectTimes('Cai', ['25', '-', '22', '24']);
    await page.keyboard.press('ControlOrMeta+z');
    await expectTimes('Ben', ['10', '-', '14', '16']);

    await button(page, 'Estimate times for Dot').click();
    await page.getByText('Tasks that Dot cannot do').first().click();
    await page.getByRole('dialog').getByText('Solder').click();
    await inspect(page, 'times-estimate');
    await button(page, 'Estimate').click();
    await expectTimes('Dot', ['~15.7', '-', '~14.4', '~16.3']);
    await page.getByRole('rowheader', { name: 'Solder Only one person' }).waitFor();
    await inspect(page, 'times');
  });

  test('a time that a colleague changes meanwhile is not overwritten unasked', async () => {
    const { open, expectTimes } = await lamp();
    const [mine, theirs] = [await open('times', 'ENGINEER'), await open('times', 'ADMINISTRATOR')];
    await cell(mine, 'Base', 0).click();
    await mine.keyboard.type('40');
    await cell(theirs, 'Base', 0).click();
    await theirs.keyboard.type('33\n21\n');
    await mine.getByRole('gridcell', { name: '21' }).waitFor();

    await mine.keyboard.press('Enter');
    await mine.getByRole('row', { name: /Ana · Base 33\ss 40\ss/ }).waitFor();
    await expectTimes('Ana', ['33', '21', '15', '15']);
    await inspect(mine, 'times-conflict');
    await button(mine, 'Use mine').click();
    await expectTimes('Ana', ['40', '21', '15', '15']);
  });

  test('a supervisor times a newcomer, and removes a mistake', async () => {
    const { open, expectTimes } = await lamp();
    const page = await open('times', 'SUPERVISOR');
    await page.clock.setFixedTime(Date.now());
    const wait = async (seconds) =>
      page.clock.setFixedTime((await page.evaluate(() => Date.now())) + seconds * 1000);
    await cell(page, 'Pack', 3).click();
    await page.getByRole('link', { name: 'Time it' }).click();

    await button(page, 'Start').click();
    for (const seconds of [20, 2]) {
      await wait(seconds);
      await button(page, 'Save and go on').click();
    }
    await button(page, /Remove the timing of 2\ss/).waitFor();
    await page.route('**/graphql', (route) => route.abort());
    await wait(24);
    await button(page, 'Stop and save').click();
    await page.getByText(/Not saved yet: 24\ss/).waitFor();
    await page.unrouteAll();
    await button(page, 'Try again').click();
    await expectTimes('Dot', ['', '', '', '20']);
    await button(page, /Remove the timing of 2\ss/).click();
    await expectTimes('Dot', ['', '', '', '22']);
    await inspect(page, 'stopwatch');
  });
});
