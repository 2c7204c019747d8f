import { expect, onTestFinished, test, vi } from 'vitest';
import { seedPublished } from '../api/displays/testing/publish.ts';
import { TestClient } from '../api/testing/client.ts';
import { lampLine } from '../api/testing/seed.ts';
import { spawnTaktful } from '../cli/testing/taktful-process.ts';
import { addDays } from '../platform/calendar/dates.ts';
import { freePort } from '../platform/free-port.ts';
import {
  describeInBrowser,
  inspect,
  newPage,
  pageOf,
  product,
  seedCentre,
  sees,
} from './testing/index.ts';
import { todayOn } from './testing/today.ts';

const usual = ['Ben: Base', 'Ana: Solder', 'Cai: Shade, Pack'];
const withoutCai = ['Ben: Base', 'Ana: Solder, Shade, Pack'];
const hours = (from, until) => ({ fromMinute: from * 60, untilMinute: until * 60 });

async function seedFloor(sketch = {}) {
  const centre = await seedCentre({ lines: [lampLine], ...sketch });
  const seeded = { centreId: centre.id, today: centre.today, id: centre.idOf };
  const publish = (seating, columns = {}, line = 'Lamp') =>
    centre.write((db) => seedPublished(db, seeded, line, seating, columns));
  return { ...centre, publish };
}

/** Makes a link as a supervisor does, and leaves its dialog open. */
async function makeLink(centre) {
  const office = await centre.open('displays', 'SUPERVISOR');
  await office.getByRole('button', { name: 'Add a display' }).click();
  await office.getByLabel('Name').fill('Entrance');
  await office.getByRole('button', { name: 'Make the link' }).click();
  return { office, link: await office.getByRole('textbox', { name: 'Link' }).inputValue() };
}

/** Passes the page's WebSockets through a switch. */
async function connectionOf(page) {
  const sockets = [];
  let isUp = true;
  await page.routeWebSocket('**/graphql', (socket) => {
    if (isUp) sockets.push(socket, socket.connectToServer());
    else void socket.close({ code: 4001 });
  });
  return {
    async drop() {
      isUp = false;
      await Promise.all(sockets.splice(0).map((socket) => socket.close({ code: 4001 })));
    },
    restore: () => (isUp = true),
  };
}

const station = (page, number) =>
  page.getByRole('listitem').filter({ hasText: new RegExp(`(Station|Puesto) ${number}`) });

describeInBrowser('the wall display', () => {
  test('keeps its plan without a connection, catches up, and ends with its link', async () => {
    const centre = await seedFloor();
    await centre.publish(usual, { date: addDays(centre.today, -1) });
    const { id } = await centre.publish(usual);
    const { office, link } = await makeLink(centre);
    await inspect(office, 'display-link');
    await office.getByRole('button', { name: 'Done' }).click();

    const wall = await newPage();
    const connection = await connectionOf(wall);
    await wall.goto(link);
    await station(wall, 3).getByText('Cai').waitFor();
    await connection.drop();
    await wall.getByText('No connection').waitFor();
    await centre.write((db) => db.plan.update({ where: { id }, data: { status: 'SUPERSEDED' } }));
    await centre.publish(withoutCai);
    expect(await station(wall, 3).innerText()).toContain('Cai');

    connection.restore();
    await station(wall, 2).getByText('Pack New').waitFor();
    expect(await wall.getByText(/No connection|Cai/).count()).toBe(0);

    await office.getByRole('button', { name: 'Revoke' }).click();
    await office.getByRole('alertdialog').getByRole('button', { name: 'Revoke' }).click();
    await wall.getByText('This link does not work').waitFor();
    expect(await wall.getByText('Ana').count()).toBe(0);
  });

  test('and Today both catch up after their server is stopped and started again', async () => {
    const centre = await seedFloor();
    const PORT = await freePort();
    async function serve() {
      const server = spawnTaktful(['serve'], { PORT, DATABASE_URL: product.databaseUrl });
      onTestFinished(() => server.stop());
      await server.ready();
      return server;
    }
    const first = await serve();
    const [wall, page] = await Promise.all([newPage(), pageOf(centre.staff.SUPERVISOR)]);
    await wall.goto(`http://localhost:${PORT}${await centre.seedDisplay()}`);
    await page.goto(`http://localhost:${PORT}${centre.path('today')}`);
    const today = todayOn(page);
    await today.button('Publish').click();
    await station(wall, 3).getByText('Cai').waitFor();
    await today.sees('Everything is published');
    let loads = 0;
    for (const open of [wall, page]) open.on('load', () => loads++);

    await first.stop();
    await Promise.all([wall, page].map((open) => sees(open, 'No connection')));
    // A tablet that wakes up asks for its data, in vain.
    const refused = page.waitForEvent('requestfailed');
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await refused;

    // The centre's other server goes on working.
    const colleague = new TestClient(product.url, centre.staff.ADMINISTRATOR, centre.id);
    const absence = { date: centre.today, workerId: centre.idOf('Cai'), away: true };
    await colleague.mutate('attendanceSet', absence);
    const planIds = await vi.waitUntil(
      async () => {
        const { day } = await colleague.centre('day { lines { isSearching publishablePlanIds } }');
        const [{ isSearching, publishablePlanIds: ids }] = day.lines;
        return !isSearching && ids.length > 0 && ids;
      },
      { timeout: 30_000, interval: 200 },
    );
    await colleague.mutate('planPublish', { planIds });
    expect(await station(wall, 3).innerText()).toContain('Cai');
    expect(await today.stations()).toEqual(usual);

    await serve();
    await wall.getByText('Cai').waitFor({ state: 'detached' });
    await expect.poll(today.stations, { timeout: 30_000 }).toHaveLength(2);
    await today.stands('Lamp', 'Published');
    for (const open of [wall, page]) expect(await open.getByText('No connection').count()).toBe(0);
    expect(loads).toBe(0);
  });

  test("follows the centre's language and clock, whatever the screen's own", async () => {
    const centre = await seedFloor({ language: 'ES' });
    await centre.publish(usual, hours(8, 10));
    await centre.publish(['Ben, Cai: Base', 'Ana: Solder, Shade, Pack'], hours(10, 15));
    const link = await centre.seedDisplay();
    const wall = await newPage();
    const connection = await connectionOf(wall);
    await wall.clock.install({ time: '2001-01-01T12:00:00Z' });
    await wall.goto(link);
    await wall.getByText('Cambia a las 10:00').waitFor();

    // Connected, it would set its clock by the server's again.
    await connection.drop();
    await wall.clock.fastForward('04:00:00');
    await station(wall, 1).getByText('Nueva para Cai').waitFor();
    await inspect(wall, 'display');
    await wall.clock.fastForward('14:00:00');
    await wall.getByText('El plan aún no está listo').waitFor();
  });

  test('fits five lines on one screen', async () => {
    const names = ['A', 'B', 'C', 'D', 'E'];
    const crewOf = (line) => [1, 2, 3, 4, 5].map((number) => `Worker ${line}${number}`);
    const tasksOf = (worker) =>
      ['Fit', 'Check', 'Pass on'].map((verb) => `${verb} part ${worker.slice(-2)}`);
    const lines = names.map((name) => ({
      name,
      tasks: Object.fromEntries(
        crewOf(name)
          .flatMap(tasksOf)
          .map((task) => [task, []]),
      ),
      workers: Object.fromEntries(crewOf(name).map((worker) => [worker, []])),
    }));
    const centre = await seedFloor({ lines });
    for (const name of names) {
      const seating = crewOf(name).map((worker) => `${worker}: ${tasksOf(worker).join(', ')}`);
      await centre.publish(seating, {}, name);
    }
    const wall = await newPage();
    await wall.setViewportSize({ width: 1920, height: 1080 });
    await wall.goto(await centre.seedDisplay());
    const last = wall.getByText('Pass on part E5');
    const { y, height } = await last.boundingBox();
    expect(y + height).toBeLessThan(1080);
    expect(
      await last.evaluate((task) => parseFloat(getComputedStyle(task).fontSize)),
    ).toBeGreaterThan(16);
  });
});

describeInBrowser('printing', () => {
  const pagesOf = async (page) =>
    (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length;

  test('gives a sheet for each period, and a card for each station', async () => {
    const centre = await seedFloor();
    await centre.publish(usual, hours(8, 11));
    await centre.publish(withoutCai, hours(11, 15));
    const page = await centre.open(`print?date=${centre.today}&line=${centre.idOf('Lamp')}`);
    await page.getByText('11:00–15:00').waitFor();
    await inspect(page, 'print-sheets');
    expect(await pagesOf(page)).toBe(2);

    await page.getByText('Station cards').click();
    const cards = page.getByRole('article');
    await cards.nth(2).getByText('08:00–11:00').waitFor();
    expect(await cards.count()).toBe(3);
    expect(await cards.nth(1).innerText()).toMatch(/08:00–11:00.*Solder.*11:00–15:00.*Pack\s+New/s);
    await inspect(page, 'print-cards');
    expect(await pagesOf(page)).toBe(2);

    await page.goto(centre.path(`print?date=${addDays(centre.today, 1)}`));
    await page.getByText('Only published plans are printed.').waitFor();
  });
});
