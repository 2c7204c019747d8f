import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { spawnTaktful } from '../cli/testing/taktful-process.ts';
import {
  choose,
  database,
  describeInBrowser,
  inspect,
  newPage,
  pageOf,
  press,
  product,
  seedAccount,
  seedCentre,
  sees,
  signIn,
  typeInto,
} from './testing/index.ts';

const openTab = (page, name) => page.getByRole('main').getByRole('link', { name }).click();

describeInBrowser('an administrator', () => {
  test('sets the centre up, and colleagues read the settings', async () => {
    const centre = await seedCentre({ timeZone: 'Europe/Madrid' });
    const page = await centre.open('settings', 'ADMINISTRATOR');
    await page.getByLabel('Name', { exact: true }).fill('North workshop');
    await page.getByRole('combobox', { name: 'Time zone' }).fill('buenos');
    await page.getByRole('option', { name: 'Buenos Aires' }).click();
    await page.getByText('Sun', { exact: true }).click();
    await typeInto(page, 'Shift ends', '0700');
    await press(page, 'Save');
    await sees(page, 'The shift must end after it starts');
    await typeInto(page, 'Shift ends', '1630');
    await press(page, 'Save');
    await page.getByRole('button', { name: 'North workshop: switch centre' }).waitFor();
    await inspect(page, 'settings');

    await openTab(page, 'Holidays');
    await typeInto(page, 'First day', '30072040');
    await typeInto(page, 'Last day', '02082040');
    await press(page, 'Add');
    await page.getByRole('button', { name: /Remove .*30 July 2040.*2 August 2040/ }).click();
    await sees(page, 'No holidays ahead');
    await press(page, 'Undo');
    await sees(page, '30 July 2040');
    await inspect(page, 'holidays');
    expect(await centre.write((db) => db.centre.findFirst())).toMatchObject({
      timeZone: expect.stringContaining('Buenos_Aires'),
      workingDays: [1, 2, 3, 4, 5, 6],
      shiftEnd: 16 * 60 + 30,
      holidays: ['2040-07-30', '2040-07-31', '2040-08-01', '2040-08-02'],
    });

    const colleague = await centre.open('settings', 'SUPERVISOR');
    await sees(colleague, '08:00–16:30');
    expect(await colleague.getByRole('link', { name: 'Staff' }).count()).toBe(0);
    await inspect(colleague, 'settings-read-only');
  });

  test('invites a colleague, changes their roles, removes them, and finds it in the audit log', async () => {
    const centre = await seedCentre();
    const page = await centre.open('settings/staff', 'ADMINISTRATOR');
    await press(page, 'Invite a colleague');
    await page.getByLabel('E-mail').fill(`${randomUUID().slice(0, 8)}@example.org`);
    await page.getByRole('dialog').getByText('Psychologist').click();
    await inspect(page, 'invite');
    await press(page, 'Create the invitation');
    const link = await page.getByLabel('Invitation link').inputValue();
    await press(page, 'Copy');
    await sees(page, 'Copied.');
    await inspect(page, 'invitation-link');
    await press(page, 'Done');
    await inspect(page, 'staff');

    const colleague = await newPage();
    await colleague.goto(link);
    await colleague.getByLabel('Your name').fill('Nuria Vidal');
    await colleague.getByLabel('Password').fill('a long password');
    await inspect(colleague, 'join');
    await press(colleague, 'Join the centre');
    await colleague.waitForURL(centre.path('today'));

    await press(page, 'Actions for Nuria Vidal');
    await page.getByRole('menuitem', { name: 'Change roles' }).click();
    await page.getByRole('dialog').getByText('Engineer').click();
    await press(page, 'Save');
    await page.getByRole('listitem').filter({ hasText: 'Nuria' }).getByText('Engineer').waitFor();
    await press(page, 'Actions for Nuria Vidal');
    await page.getByRole('menuitem', { name: 'Remove from the staff' }).click();
    await press(page, 'Remove from the staff');
    await sees(colleague, 'There is nothing here');

    await openTab(page, 'Audit log');
    await sees(page, 'Nuria Vidal · Engineer and Psychologist');
    await inspect(page, 'audit');
    await choose(page, 'By whom', 'Nuria Vidal');
    const entries = page.getByRole('list', { name: 'Audit log' }).getByRole('listitem');
    await expect
      .poll(() => entries.allInnerTexts(), { timeout: 30_000 })
      .toEqual([expect.stringContaining('Joined the staff')]);
  });

  test('limits the history, exports the data and deletes the centre', async () => {
    const centre = await seedCentre();
    const page = await centre.open('settings/data', 'ADMINISTRATOR');
    await choose(page, 'Keep history for', '2 years');
    await press(page, 'Delete older history');
    await sees(page, 'Saved.');
    await inspect(page, 'data');
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download all data' }).click();
    expect((await download).suggestedFilename()).toBe(`taktful-centre-${centre.today}.zip`);

    await press(page, 'Delete the centre…');
    await page.getByLabel('Type the centre’s name').fill(centre.name);
    await press(page, 'Delete for good');
    await page.waitForURL(/sign-in/);
    expect(await database.unconfined.centre.count({ where: { id: centre.id } })).toBe(0);
  });
});

describeInBrowser('the operator', () => {
  test('creates a centre of their own, and one for somebody who has an account', async () => {
    const page = await pageOf(await seedAccount({ isOperator: true }));
    const administrator = await seedAccount();
    await page.goto('/centres');
    await press(page, 'New centre');
    await page.getByLabel('Name', { exact: true }).fill('South workshop');
    await page.getByLabel('Administrator’s e-mail').fill(administrator.email);
    await inspect(page, 'new-centre');
    await press(page, 'Create the centre');
    const link = await page.getByLabel('Invitation link').inputValue();
    await press(page, 'Done');
    await inspect(page, 'hosted-centres');

    const invited = await newPage();
    await invited.goto(link);
    await invited.getByRole('link', { name: 'Sign in' }).click();
    await signIn(invited, administrator);
    await press(invited, 'Join the centre');
    await invited.getByRole('button', { name: 'South workshop: switch centre' }).waitFor();

    await press(page, 'New centre');
    await page.getByLabel('Name', { exact: true }).fill('Own workshop');
    await press(page, 'Create the centre');
    await page.getByRole('button', { name: 'Own workshop: switch centre' }).waitFor();
  });

  test('resets a password from the command line, and its owner makes an API token', async () => {
    const { email } = await seedAccount();
    const page = await newPage();
    await page.goto('/reset-password');
    await page.getByLabel('E-mail').fill(email);
    await press(page, 'Send the link');
    await sees(page, 'taktful reset-password');
    await inspect(page, 'forgotten-password');

    const settings = { DATABASE_URL: product.databaseUrl, PUBLIC_URL: product.url };
    const { stdout } = await spawnTaktful(['reset-password', email], settings).ended;
    await page.goto(/^http.*/m.exec(stdout)[0]);
    await page.getByLabel('New password').fill('a new and long password');
    await press(page, 'Save and sign in');
    await sees(page, 'You are not in a centre yet');

    await page.goto('/account');
    await press(page, 'New token');
    await page.getByLabel('What is it for?').fill('Clocking-in terminal');
    await press(page, 'Create the token');
    const headers = { authorization: `Bearer ${await page.getByLabel('Your token').inputValue()}` };
    const data = { query: '{ viewer { email } }' };
    const viewer = async () =>
      (await (await page.request.post('/graphql', { headers, data })).json()).data.viewer;
    expect(await viewer()).toEqual({ email });
    await press(page, 'Done');
    await inspect(page, 'api-tokens');
    await press(page, 'Revoke Clocking-in terminal');
    await press(page, 'Revoke');
    await expect.poll(viewer, { timeout: 30_000 }).toBeNull();
  });
});
