import { chromium as launcher, type Page } from 'playwright-core';
import { UsageError } from '../../cli/usage-error.ts';
import { chromium } from '../../platform/testing/prerequisites.ts';
import { THREADS_PER_RUN } from '../../worker/job-runner.ts';
import { duration, table } from '../report/markdown.ts';
import { median, percentile } from '../report/statistics.ts';
import type { Case, Suite } from '../suite.ts';
import { searchesEnd, seedCentres } from './centres.ts';
import { withInstallation, type Installation } from './installation.ts';

const LINE = 'Control boards';
const ROUNDS = 4;

/**
 * Runs in the page: taps a person, and waits for the frame that shows a finished plan, ready to
 * publish, which has them if and only if they are present. Gives the seconds.
 */
const TAP = `async ([line, name, isAway]) => {
  const card = document.querySelector('[role=group][aria-label="' + line + '"]');
  const button = [...card.querySelectorAll('[aria-pressed]')].find((one) => one.textContent.includes(name));
  const started = performance.now();
  button.click();
  for (;;) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const plan = document.querySelector('table tbody')?.textContent;
    const isReady = card.textContent.includes('Ready') && plan?.includes(name) === !isAway;
    if (isReady) return (performance.now() - started) / 1000;
    if (performance.now() - started > 20000) throw new Error('No plan came for a tap on ' + name);
  }
}`;

function tapOn(page: Page, name: string, isAway: boolean): Promise<number> {
  return page.evaluate(`(${TAP})(${JSON.stringify([LINE, name, isAway])})`);
}

/** Each of the line's workers in turn is marked away and present again. */
async function measureTaps(installation: Installation, executablePath: string) {
  const { url, db } = installation;
  const [{ centreId, cookie }] = await seedCentres(installation, 1);
  const crew = await db.worker.findMany({ where: { homeLine: { name: LINE } } });
  const browser = await launcher.launch({ executablePath });
  try {
    const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1180, height: 820 } });
    await page.context().addCookies([{ ...cookie, url }]);
    await page.goto(`${url}/centres/${centreId}/today`);
    await page.getByRole('group', { name: LINE, exact: true }).getByText('Ready').waitFor();
    const taps: number[] = [];
    for (const { name } of Array.from({ length: ROUNDS }, () => crew).flat()) {
      for (const isAway of [true, false]) {
        await searchesEnd(db);
        taps.push(await tapOn(page, name, isAway));
      }
    }
    return { taps };
  } finally {
    await browser.close();
  }
}

export const tap: Suite<Case, { taps: number[] }> = {
  name: 'tap',
  description: "the running product: from a tap in Chromium to the 7-worker line's new plan",
  threads: THREADS_PER_RUN,
  cases: () => [{ instance: LINE, limit: 60 }],
  measure() {
    const { path, remedy } = chromium;
    if (!path) throw new UsageError(`This suite needs Chromium. ${remedy}`);
    return withInstallation('Default', (installation) => measureTaps(installation, path));
  },
  report: (rows) => ({
    blocks: [
      table(
        ['Line', 'Taps', 'Median', '95th percentile', 'Slowest'],
        rows.map(({ instance, taps }) => [
          instance,
          taps.length,
          ...[median(taps), percentile(taps, 95), Math.max(...taps)].map(duration),
        ]),
      ),
    ],
  }),
};
