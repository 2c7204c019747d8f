import { chromium as launcher } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { TestClient } from '../api/testing/client.ts';
import { seedCentre } from '../api/testing/seed.ts';
import { spawnTaktful } from '../cli/testing/taktful-process.ts';
import { freePort } from '../platform/free-port.ts';
import { chromium } from '../platform/testing/prerequisites.ts';
import { database, describeInBrowser, product, signIn } from './testing/index.ts';
import { startTlsProxy } from './testing/tls-proxy.ts';

/** A browser for which every name under .test is this computer. */
async function pageOnTheNetwork() {
  const args = ['--host-resolver-rules=MAP *.test 127.0.0.1', '--no-proxy-server'];
  const browser = await launcher.launch({ executablePath: chromium.path, args });
  onTestFinished(() => browser.close());
  return browser.newPage({ locale: 'en-GB', ignoreHTTPSErrors: true });
}

/** Signs in at `site`, and gives a way for a colleague to change what the page shows. */
async function signInAt(site) {
  const { centreId, staff } = await seedCentre(database.unconfined);
  const page = await pageOnTheNetwork();
  const blocked = [];
  page.on(
    'console',
    (line) => /Content Security Policy/.test(line.text()) && blocked.push(line.text()),
  );
  onTestFinished(() => expect(blocked).toEqual([]));
  await page.goto(site);
  await signIn(page, staff.SUPERVISOR);

  const colleague = new TestClient(product.url, staff.ADMINISTRATOR, centreId);
  let version = 1;
  const shows = (name) => page.getByRole('button', { name: `${name}: switch centre` }).waitFor();
  await shows('Test centre');
  const rename = (name) => colleague.mutate('centreUpdate', { version: version++, name });
  return { page, shows, rename };
}

describeInBrowser('from another device', () => {
  test("sign-in and live pages work over plain HTTP, under the computer's name", async () => {
    const { page, shows, rename } = await signInAt(
      `http://centre-pc.test:${new URL(product.url).port}`,
    );
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    await rename('North');
    await shows('North');
  });

  test('behind a TLS proxy the cookie is secure, and a page catches up after a lost connection', async () => {
    const [PORT, proxyPort] = await Promise.all([freePort(), freePort()]);
    const PUBLIC_URL = `https://taktful.test:${proxyPort}`;
    const server = spawnTaktful(['serve'], { PORT, PUBLIC_URL, DATABASE_URL: product.databaseUrl });
    onTestFinished(() => server.stop());
    const [proxy] = await Promise.all([startTlsProxy(proxyPort, PORT), server.ready()]);

    const { page, shows, rename } = await signInAt(PUBLIC_URL);
    expect(await page.context().cookies()).toMatchObject([
      { secure: true, httpOnly: true, sameSite: 'Lax' },
    ]);
    await rename('North');
    await shows('North');

    proxy.cut();
    await page.getByText('No connection.').waitFor();
    await rename('South');
    proxy.mend();
    await shows('South');
  });
});
