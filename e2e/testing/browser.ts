import { type Browser, chromium as launcher, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { productUnderTest } from '../../cli/testing/product.ts';
import { Database } from '../../platform/database.ts';
import { createLog } from '../../platform/log.ts';
import { describeWith } from '../../platform/testing/describe-with.ts';
import { chromium } from '../../platform/testing/prerequisites.ts';
import { SCREENS } from './inspect.ts';

const PATIENCE_MS = 30_000;

// Awaited here, because a first build takes longer than any test may.
export const product = chromium.path ? await productUnderTest() : undefined;
export let database: Database;
let browser: Browser;

/** `describe` for tests in Chromium against the running product. */
export function describeInBrowser(title: string, body: () => void) {
  // A development server compiles each page on its first visit.
  vi.setConfig({ testTimeout: (process.env.E2E_URL ? 20 : 6) * PATIENCE_MS });
  describeWith(chromium, title, (executablePath) => {
    beforeAll(async () => {
      database = new Database(product.databaseUrl, createLog('error'));
      browser = await launcher.launch({ executablePath, args: ['--disable-gpu'] });
    });
    afterAll(() => Promise.all([browser.close(), database.close()]));
    body();
  });
}

/**
 * A signed-out browser that lasts for one test. An uncaught error or a missing text fails the test.
 * Its zone is far from any centre's, so that a date read in the browser's zone shows.
 */
export async function newPage({ timezoneId = 'Pacific/Honolulu' } = {}): Promise<Page> {
  const context = await browser.newContext({
    baseURL: product.url,
    locale: 'en-GB',
    timezoneId,
    viewport: SCREENS.desktop,
    reducedMotion: 'reduce',
    // Each context fetches all scripts anew, and the server would compress them each time.
    extraHTTPHeaders: { 'accept-encoding': 'identity' },
  });
  context.setDefaultTimeout(PATIENCE_MS);
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(String(error.error().stack)));
  context.on('console', (message) => {
    if (/MISSING_MESSAGE|FORMATTING_ERROR/.test(message.text())) faults.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return context.newPage();
}
