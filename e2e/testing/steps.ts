import type { Page } from 'playwright-core';

export function press(page: Page, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true }).click();
}

export function sees(page: Page, text: string | RegExp) {
  return page.getByText(text).first().waitFor();
}

/** Picks an option of the select with this label. */
export async function choose(page: Page, label: string, option: string | RegExp) {
  await press(page, new RegExp(`\\b${label}$`));
  await page.getByRole('option', { name: option }).click();
}

/** Types into the date or time field with this label, from its first segment on. */
export async function typeInto(page: Page, label: string, digits: string) {
  await page.getByRole('group', { name: label }).getByRole('spinbutton').first().click();
  await page.keyboard.type(digits);
}

export async function signIn(page: Page, { email, password }: { email: string; password: string }) {
  await page.getByLabel('E-mail').fill(email);
  await page.getByLabel('Password').fill(password);
  await press(page, 'Sign in');
}
