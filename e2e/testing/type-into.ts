import type { Page } from 'playwright-core';

/** Types into the date or time field with this label, from its first segment on. */
export async function typeInto(page: Page, label: string, digits: string) {
  await page.getByRole('group', { name: label }).getByRole('spinbutton').first().click();
  await page.keyboard.type(digits);
}
