import { expect, test } from 'vitest';
import { describeInBrowser, inspect, newPage, seedCentre, typeInto } from './testing/index.ts';
import { todayOn } from './testing/today.ts';

describeInBrowser('a morning in the demo centre', () => {
  test('goes from who is here to a published plan on the wall', async () => {
    const centre = await seedCentre({ demo: true });
    const wall = await newPage();
    await wall.goto(await centre.seedDisplay());
    const page = await centre.open('today', 'SUPERVISOR');
    const today = todayOn(page);
    await today.sees('5 lines are ready to publish');
    await today.button('Publish').click();
    await today.sees('Everything is published');
    await wall.getByText('Teresa Gil').waitFor();

    // Three have not come.
    for (const name of ['Elena Roig', 'Inés Navarro', 'Teresa Gil'])
      await today.person(name).click();
    await today.sees('No plan is possible');
    await today.sees(/can be done by .*Teresa Gil \(away\)/);
    await inspect(page, 'today-no-plan');

    // One loan lets the stopped line run.
    const remedy = today.plan.getByRole('listitem').filter({ hasText: 'Borrow Rosa Ibáñez' });
    await remedy.getByRole('button', { name: 'Borrow' }).click();
    await today.line('Gift boxes').getByText('From First-aid kits').waitFor();
    await today.stands('Gift boxes', 'Ready');

    // One appointment at 10:00 cuts a line's shift into three periods.
    await today.choose('Bruno Vidal', 'Away for some hours');
    await page.getByText('A while').click();
    await typeInto(page, 'Leaves at', '1000');
    await typeInto(page, 'Back at', '1100');
    await today.button('Save').click();
    await today.sees('Away 10:00–11:00');
    await today.open('Control boards');
    await today.stands('Control boards', 'Ready');
    await today.plan.getByText('10:00–11:00').click();
    await today.sees('Bruno Vidal is not on the line');
    await inspect(page, 'today-periods');

    // One task moves by hand, to the first station that may take it.
    await today.open('Desk lamps');
    await today.button('Adjust').click();
    await today.button(/^Stick felt pad/).click();
    await inspect(page, 'today-editor');
    await today
      .button(/^Move to station \d It would take/)
      .first()
      .click();
    await today.button('Keep changes').click();
    await page.getByRole('radio', { name: /^Adjusted by hand/, checked: true }).waitFor();
    const byHand = (await today.stations()).find((station) => station.includes('Stick felt pad'));

    await today.button('Publish').click();
    await page.getByRole('alertdialog').getByText('Dani Ortega works next to Elena Roig').waitFor();
    await today.button('I understand, publish').click();
    await today.sees('Everything is published');

    await wall.getByText('Teresa Gil').waitFor({ state: 'detached' });
    expect(await wall.getByText(/Elena Roig|Inés Navarro/).count()).toBe(0);
    const seats = wall.getByRole('listitem').filter({ hasText: /Station \d/ });
    expect(await seats.filter({ hasText: 'Stick felt pad' }).textContent()).toContain(
      byHand.split(':')[0],
    );
    const giftBoxes = wall.getByRole('region', { name: 'Gift boxes' });
    expect(await giftBoxes.textContent()).toContain('Rosa Ibáñez');
  });
});
