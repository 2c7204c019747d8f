import { afterAll, describe, expect, test, vi } from 'vitest';
import { startMailServer } from '../mail/testing/mail-server.ts';
import { seedAccount, startTestApi } from '../testing/index.ts';
import { issueResetLink } from './reset-links.ts';

const mail = await startMailServer();
afterAll(mail.close);
const server = await startTestApi({ env: { SMTP_URL: mail.url } });

async function newToken(account, centreId?) {
  const { apiToken, secret } = await server
    .client(account)
    .mutate('apiTokenCreate', { name: 'Payroll' }, 'apiToken { id } secret');
  return { id: apiToken.id, secret, client: server.client({ apiToken: secret }, centreId) };
}

const viewerOf = async (client) => (await client.query('{ viewer { id } }')).viewer;

describe('an API token', () => {
  test("acts with its account's roles, and is not stored", async () => {
    const { staff, centreId } = await server.seedCentre();
    const { secret, client } = await newToken(staff.ENGINEER, centreId);
    expect(await client.centre('id')).toEqual({ id: centreId });
    await expect(client.centre('members { id }')).rejects.toThrow('FORBIDDEN');
    expect((await client.query('{ viewer { apiTokens { name lastUsedAt } } }')).viewer).toEqual({
      apiTokens: [{ name: 'Payroll', lastUsedAt: expect.any(String) }],
    });
    expect(JSON.stringify(await server.db.apiToken.findMany())).not.toContain(secret);
  });

  test('is revoked by its owner only, which ends its subscriptions', async () => {
    const { staff, centreId } = await server.seedCentre();
    const { id: apiTokenId, client } = await newToken(staff.ENGINEER, centreId);
    const live = client.subscribe(
      'subscription ($centreId: ID!) { centreChanged(centreId: $centreId) { topics } }',
    );
    await live.next();
    const revokeAs = (role) => server.client(staff[role]).mutate('apiTokenRevoke', { apiTokenId });
    await expect(revokeAs('ADMINISTRATOR')).rejects.toThrow('NOT_FOUND');
    await revokeAs('ENGINEER');
    await expect(live.next()).rejects.toThrow('UNAUTHENTICATED');
    expect(await viewerOf(client)).toBeNull();
  });
});

describe('a password reset', () => {
  const password = 'a new and long password';
  const request = (email) => server.client().mutate('passwordResetRequest', { email });
  const complete = (text) =>
    server
      .client()
      .mutate('passwordResetComplete', { token: /token=(\S+)/.exec(text)[1], password }, 'email');

  async function signInStatus(credentials) {
    const response = await server.client().fetch('/auth/sign-in/email', {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: server.url },
      body: JSON.stringify(credentials),
    });
    return response.status;
  }

  test('comes by mail, works once, and ends every sign-in and token', async () => {
    const account = await seedAccount(server.db);
    const { email } = account;
    const token = await newToken(account);
    await request(email);
    const { text } = await vi.waitUntil(() => mail.mailTo(email)[0], 30_000);
    expect(await complete(text)).toMatchObject({ email });
    await expect(complete(text)).rejects.toThrow('RESET_LINK_INVALID');

    expect(await viewerOf(server.client(account))).toBeNull();
    expect(await viewerOf(token.client)).toBeNull();
    expect(await signInStatus({ email, password: account.password })).toBe(401);
    expect(await signInStatus({ email, password })).toBe(200);
  });

  test('answers alike for an unknown address, and mails an account three times at most', async () => {
    const { email, id: userId } = await seedAccount(server.db);
    const answers = await Promise.all(['none@example.test', ...Array(6).fill(email)].map(request));
    expect(answers).toEqual(Array(7).fill({ userErrors: [] }));
    await vi.waitUntil(() => mail.mailTo(email).length >= 3, 30_000);
    expect(await server.db.passwordReset.count({ where: { userId } })).toBe(3);
    expect(mail.mailTo('none@example.test')).toEqual([]);
  });

  test('expires', async () => {
    const { id: userId } = await seedAccount(server.db);
    const link = await issueResetLink(server.db, server.platform.config, { userId, hours: -1 });
    await expect(complete(link)).rejects.toThrow('RESET_LINK_INVALID');
  });
});
