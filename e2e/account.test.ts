import { expect, test } from 'vitest';
import {
  describeInBrowser,
  inspect,
  newPage,
  pageOf,
  seedAccount,
  seedCentre,
  signIn,
} from './testing/index.ts';

describeInBrowser('an account', () => {
  test('signs in, comes back to the page it asked for, and changes its password', async () => {
    const { email, password } = await seedAccount();
    const page = await newPage();
    await page.goto('/account');
    await signIn(page, { email, password: 'not the password' });
    await page.getByText('That e-mail and password do not match.').waitFor();
    await inspect(page, 'sign-in');

    await signIn(page, { email, password });
    await page.getByLabel('Current password').fill(password);
    await page.getByLabel('New password').fill('a better password');
    await page.getByRole('button', { name: 'Change the password' }).click();
    await page.getByText('Your password has been changed.').waitFor();
    await inspect(page, 'account');

    await page.getByRole('button', { name: 'account and language' }).click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await page.waitForURL('/sign-in');
    await signIn(page, { email, password: 'a better password' });
    await page.getByText('You are not in a centre yet').waitFor();
  });

  test('explains a setup link that is wrong', async () => {
    const page = await newPage();
    await page.goto('/setup?token=wrong');
    await page.getByLabel('Your name').fill('Marta Soler');
    await page.getByLabel('E-mail').fill('marta@example.org');
    await page.getByLabel('Password').fill('a long password');
    await page.getByRole('button', { name: 'Create the account' }).click();
    await page.getByText('This link is wrong or has been used.').waitFor();
    await inspect(page, 'setup');
  });

  test('loads a demo centre in one click, and sees no other centre', async () => {
    const page = await pageOf(await seedAccount({ isOperator: true }));
    await page.goto('/');
    await page.getByRole('heading', { name: 'Your centres' }).waitFor();
    await inspect(page, 'centres');
    await page.getByRole('button', { name: 'Load a demo centre' }).click();
    await page.getByRole('button', { name: 'Demo centre: switch centre' }).waitFor();
    expect(page.url()).toMatch(/\/today$/);

    await page.goto((await seedCentre()).path('today'));
    await page.getByRole('heading', { name: 'There is nothing here' }).waitFor();
  });
});
