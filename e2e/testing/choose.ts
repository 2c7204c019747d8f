import type { Page } from 'playwright-core';

/** Picks an option of the select with this label. */
export async function choose(page: Page, label: string, option: string | RegExp) {
  await page.getByRole('button', { name: new RegExp(`\\b${label}$`) }).click();
  await page.getByRole('option', { name: option }).click();
}
