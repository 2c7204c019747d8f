import { expect, test } from 'vitest';
import { lampLine } from '../api/testing/seed.ts';
import { describeInBrowser, inspect, seedCentre } from './testing/index.ts';
import { todayOn } from './testing/today.ts';

const USUAL = ['Ben: Base', 'Ana: Solder', 'Cai: Shade, Pack'];

async function openToday(lines = [lampLine], settings = {}) {
  const centre = await seedCentre({ lines, ...settings });
  const today = todayOn(await centre.open('today', 'SUPERVISOR'));
  await today.sees('ready to publish');
  return { centre, today, page: today.page };
}

describeInBrowser('Today', () => {
  test('shows a colleague each change, and keeps what was published', async () => {
    const { centre, today, page } = await openToday();
    const colleague = todayOn(await centre.open('today', 'PSYCHOLOGIST'));
    await today.button('Publish').click();
    await colleague.stands('Lamp', 'Published');
    expect(await colleague.stations()).toEqual(USUAL);

    await today.person('Cai').click({ clickCount: 3 });
    await colleague.sees('Cai is not on the line');
    await colleague.stands('Lamp', 'Ready');
    expect(await colleague.button(/^(Publish|Adjust)$/).count()).toBe(0);
    await today.button('Publish').click();
    await today.sees('Everything is published');

    await centre.write((db) =>
      db.taskTime.updateMany({
        where: { workerId: centre.idOf('Ana'), taskId: centre.idOf('Solder') },
        data: { seconds: 25 },
      }),
    );
    await page.reload();
    await today.sees('The times of Ana for “Solder” have changed.');
    await today.button('Rebalance').click();
    await today.stands('Lamp', 'Ready');

    await today.choose('Lamp', 'Published plans');
    await today.sees('Replaced');
    expect(await page.getByRole('dialog').getByText('Published by Marta Soler').count()).toBe(2);
    await page.getByText('Replaced').click();
    await inspect(page, 'today-history');
    await today.button('Close').click();

    await today.button('Next day').click();
    await today.button('Plan this day').click();
    await today.stands('Lamp', 'Ready');
    expect(await today.stations()).toHaveLength(3);
  });

  test('replans only the rest of the day when somebody leaves', async () => {
    const { today, page } = await openToday([lampLine], { shiftStart: 5 * 60 });
    await today.button('Publish').click();
    await today.sees('Everything is published');
    await today.choose('Cai', 'Is leaving now');
    await today.sees('Cai is not on the line');
    await page.getByText(/^05:00–/).click();
    await today.sees('Published by Marta Soler');
    expect(await today.stations()).toEqual(USUAL);

    await today.person('Ben').click();
    await today.choose('Ben', 'Has just arrived');
    await today.sees(/^Away until 0[67]:/);
  });

  test('publishes no invalid draft, and rebalances around a pin', async () => {
    const { today, page } = await openToday();
    const station = (number) => page.getByRole('group', { name: `Station ${number}` });
    await today.button('Adjust').click();
    await today.button(/^Pack/).dragTo(station(1));
    await today.sees('“Pack” must come after “Shade”.');
    await today.button('Undo').click();
    await today.sees('Can be published');
    await today.button('Redo').click();
    await today.button('Keep changes').click();
    await today.stands('Lamp', 'Not valid');
    expect(await today.button('Publish').count()).toBe(0);

    await today.button('Adjust').click();
    await today.button('Cai').press('Enter');
    await today.button(/^Swap to station 1/).press('Enter');
    await today.button('Cai').press('Enter');
    await today.button('Pin to this station').press('Enter');
    await today.button('Rebalance the rest').click();
    await today.sees('Keeps what was pinned');
    expect(await today.stations()).toEqual(['Cai: Base', 'Ana: Solder', 'Ben: Shade, Pack']);
  });

  test('leaves a rule about a person to the psychologist', async () => {
    const rules = [{ kind: 'MAX_TASKS', worker: 'Ana', count: 1 }];
    const { centre, today, page } = await openToday([{ ...lampLine, rules }]);
    await today.person('Cai').click();
    await today.sees('This rule cannot be kept');
    await today.sees('A psychologist decides');
    expect(await today.button('Set aside for the day').count()).toBe(0);

    const psychologist = todayOn(await centre.open('today', 'PSYCHOLOGIST'));
    await psychologist.button('Set aside for the day').click();
    await today.sees('Set aside for this day');
    await today.stands('Lamp', 'Ready');

    await today.person('Cai').click();
    await today.choose('Cai', 'Lend or leave off');
    await page.getByText('Leave off the lines').click();
    await today.button('Move and rebalance').click();
    await psychologist.sees('Left off the lines');
    await psychologist.button('Bring it back').click();
    await today.stands('Lamp', 'No plan');
    await today.choose('Cai', 'Undo the loan or leaving off');
    await today.stands('Lamp', 'Ready');
    expect(await today.stations()).toEqual(USUAL);
  });

  test('lends a person as proposed or by hand, and publishes and withdraws one line', async () => {
    const bell = {
      name: '<b>Bell</b>',
      tasks: { Dome: [], Lever: ['Dome'] },
      workers: { Dan: [10, 10], Eva: [10, 10] },
    };
    const lamp = { ...lampLine, workers: { ...lampLine.workers, Eva: [15, 22, 15, 15] } };
    const { centre, today, page } = await openToday([bell, lamp]);
    await today.person('Ana').click();
    await today.button('A loan would help').click();
    await today.sees('From <b>Bell</b> to Lamp');
    await inspect(page, 'today-loans');
    await today.button('Make the loan').click();
    await today.line('Lamp').getByText('From <b>Bell</b>').waitFor();
    await today.sees('2 lines are ready to publish');
    expect(await today.stations()).toEqual(['Ben: Base', 'Eva: Solder', 'Cai: Shade, Pack']);

    await today.choose('Eva', 'Undo the loan or leaving off');
    await today.stands('Lamp', 'No plan');
    await today.choose('Eva', 'Lend or leave off');
    await page.getByText('Lend to Lamp').click();
    await inspect(page, 'today-move');
    await today.button('Move and rebalance').click();
    await today.line('Lamp').getByText('From <b>Bell</b>').waitFor();
    await today.sees('2 lines are ready to publish');

    await today.choose('Lamp', 'Publish only this line');
    await today.stands('Lamp', 'Published');
    await today.stands('<b>Bell</b>', 'Ready');
    await inspect(page, 'today-one-published');
    await today.choose('Lamp', 'Withdraw the published plan');
    await inspect(page, 'today-withdraw');
    await today.button('Withdraw').click();
    await today.stands('Lamp', 'Ready');
    expect(await centre.write((db) => db.plan.count({ where: { status: 'PUBLISHED' } }))).toBe(0);
  });
});
