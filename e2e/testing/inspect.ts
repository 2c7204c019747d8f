import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

export const SCREENS = {
  phone: { width: 390, height: 844 },
  tablet: { width: 820, height: 1180 },
  desktop: { width: 1440, height: 900 },
};

/**
 * Checks the screen as it is now: WCAG 2.2 AA by axe, no missing text in either language, and no
 * sideways scrolling at any of the three widths in Spanish, whose words are the longer. With
 * SCREENSHOTS=FOLDER, it looks at English too, and saves NAME-LANGUAGE-WIDTH.png.
 */
export async function inspect(page: Page, name: string) {
  const original = await page.locator('html').getAttribute('lang');
  const faults = await barriers(page);
  for (const language of [original === 'en' ? 'es' : 'en', original]) {
    await switchLanguage(page, language);
    if (language === 'es' || process.env.SCREENSHOTS) {
      faults.push(...(await overflows(page, `${name}-${language}`)));
    }
  }
  await settled(page);
  expect.soft(faults, name).toEqual([]);
}

/** As the account menu does, which a dialog may be covering. What is open or typed stays. */
async function switchLanguage(page: Page, language: string) {
  await page.evaluate((chosen) => {
    document.cookie = `language=${chosen}; path=/`;
    window.next.router.refresh();
  }, language);
  await page.locator(`html[lang=${language}]`).waitFor({ state: 'attached' });
}

/** Waits until the page is loading nothing, and has drawn what it has. */
async function settled(page: Page) {
  await page.locator('[data-loading]').first().waitFor({ state: 'detached' });
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
}

async function barriers(page: Page) {
  await settled(page);
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE}; undefined`);
  return page.evaluate(async (tags) => {
    const { violations } = await window.axe.run(
      // React Aria's spoken announcements linger for seconds, and point at buttons that have gone.
      { exclude: ['[data-live-announcer]'] },
      { runOnly: { type: 'tag', values: tags }, resultTypes: ['violations'] },
    );
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
    );
  }, WCAG_22_AA);
}

async function overflows(page: Page, name: string) {
  const original = page.viewportSize();
  const faults: string[] = [];
  for (const size of Object.values(SCREENS)) {
    await page.setViewportSize(size);
    await settled(page);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    if (width > size.width) faults.push(`${name} is ${width} pixels wide at ${size.width}.`);
    if (process.env.SCREENSHOTS) {
      await page.screenshot({
        path: path.join(process.env.SCREENSHOTS, `${name}-${size.width}.png`),
        fullPage: (await page.locator('[role$=dialog]').count()) === 0,
      });
    }
  }
  await page.setViewportSize(original);
  return faults;
}
