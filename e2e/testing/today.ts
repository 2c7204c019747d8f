import type { Page } from 'playwright-core';
import { sees } from './steps.ts';

/** The Today screen, in the steps that a supervisor takes on it. */
export function todayOn(page: Page) {
  const button = (name: string | RegExp) =>
    page.getByRole('button', { name, exact: typeof name === 'string' });
  const line = (name: string) => page.getByRole('group', { name, exact: true });
  const person = (name: string) => button(new RegExp(`^Mark away: ${name}`)).first();
  return {
    page,
    button,
    line,
    person,
    plan: page.getByRole('region', { name: /^Plan for/ }),
    open: (name: string) => button(`${name}: see the plan`).click(),
    sees: (text: string | RegExp) => sees(page, text),
    stands: (name: string, standing: string) =>
      line(name).getByText(standing, { exact: true }).waitFor(),
    /** Chooses from a person's or a line's menu. */
    async choose(owner: string, item: string) {
      await button(`More for ${owner}`).first().click();
      await page.getByRole('menuitem', { name: item }).click();
    },
    /** The plan on show, as a screen reader gets it: "Ana: Base, Solder" for each station. */
    async stations() {
      const rows = page.getByRole('table', { name: /^Plan for/ }).locator('tbody tr');
      return rows.evaluateAll((all) =>
        all.map(({ children: [, workers, tasks] }) => {
          const names = [...tasks.children].map(({ firstChild }) => firstChild.textContent);
          return `${workers.textContent}: ${names.join(', ')}`;
        }),
      );
    },
  };
}
