import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { withConnection } from '../../platform/connection.ts';
import { Cluster } from '../../platform/embedded-postgres/cluster.ts';
import { freePort } from '../../platform/free-port.ts';
import { createTestDatabase } from '../../platform/testing/database.ts';
import { sharedService } from '../../platform/testing/shared-services.ts';
import { spawnTaktful } from '../testing/taktful-process.ts';

await sharedService('web-build');

const statusOf = async (url) => (await fetch(url)).status;

async function externalDatabase() {
  const database = await createTestDatabase();
  onTestFinished(database.drop);
  return database.url;
}

describe('taktful start on the embedded database', async () => {
  const home = fs.mkdtempSync(path.join(tmpdir(), 'taktful-home-'));
  const settings = { DATA_DIR: path.join(home, 'data'), PORT: await freePort() };
  const site = `http://localhost:${settings.PORT}`;
  const cluster = new Cluster(settings.DATA_DIR);
  const query = async (sql) =>
    (await withConnection(await cluster.runningUrl(), (client) => client.query(sql))).rows;
  let taktful;

  afterAll(async () => {
    await taktful?.stop();
    await cluster.stop();
    fs.rmSync(home, { recursive: true });
  });

  test('says where to go, and serves the API and the pages on one port', async () => {
    taktful = spawnTaktful(['start'], settings);
    await taktful.ready();
    expect(taktful.printed.stdout).toContain(`Taktful is running at ${site}\n`);
    expect(taktful.printed.stdout).toContain(`one-time link:\n${site}/`);
    expect(await statusOf(`${site}/healthz`)).toBe(200);

    const answer = await fetch(`${site}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ __typename }' }),
    });
    expect(await answer.json()).toEqual({ data: { __typename: 'Query' } });
  });

  test("a page's inline scripts, and no others, pass its content security policy", async () => {
    const [page, again] = await Promise.all([fetch(site), fetch(site)]);
    const nonceOf = ({ headers }) =>
      /'nonce-(.+?)'/.exec(headers.get('content-security-policy'))[1];
    const inlineScripts = (await page.text()).match(/<script(?![^>]* src=)[^>]*>/g);
    for (const script of inlineScripts) expect(script).toContain(`nonce="${nonceOf(page)}"`);
    expect(nonceOf(again)).not.toBe(nonceOf(page));
    expect(page.headers.get('x-content-type-options')).toBe('nosniff');
  });

  test('a second instance is told where the first is, and leaves it running', async () => {
    const second = await spawnTaktful(['start'], settings).ended;
    expect(second.status).toBe(2);
    expect(second.stderr).toContain(
      `Taktful at ${site} (process ${taktful.pid}) is already running`,
    );
    expect(await statusOf(`${site}/healthz`)).toBe(200);
  });

  test('starts PostgreSQL again when it dies', async () => {
    await query('CREATE TABLE kept AS SELECT 1 AS answer');
    const pidFile = path.join(settings.DATA_DIR, 'postgres/postmaster.pid');
    const pid = () => parseInt(fs.readFileSync(pidFile, 'utf8'));
    const killed = pid();
    process.kill(killed, 'SIGKILL');

    const patience = { timeout: 40_000, interval: 250 };
    await vi.waitFor(() => expect(pid()).not.toBe(killed), patience);
    await vi.waitFor(async () => expect(await cluster.runningUrl()).toBeDefined(), patience);
    await vi.waitFor(async () => expect(await statusOf(`${site}/healthz`)).toBe(200), patience);
  });

  test('a start after kill -9 recovers, with the data', async () => {
    await taktful.stop('SIGKILL');
    taktful = spawnTaktful(['start'], settings);
    await taktful.ready();
    expect(await statusOf(`${site}/healthz`)).toBe(200);
    expect(await query('TABLE kept')).toEqual([{ answer: 1 }]);
  });

  test('Ctrl-C stops everything, PostgreSQL too', async () => {
    expect(await taktful.stop('SIGINT')).toMatchObject({ status: 0, stderr: '' });
    expect(await cluster.runningUrl()).toBeUndefined();
    await expect(fetch(site)).rejects.toThrow();
  });
});

describe('a start that cannot work ends with one clear message', () => {
  async function refusalOf(settings) {
    const { status, stderr } = await spawnTaktful(['start'], { PORT: 0, ...settings }).ended;
    expect(status).toBe(2);
    expect(stderr.trim().split('\n')).toHaveLength(1);
    return stderr;
  }

  test('a taken port', async () => {
    const PORT = await freePort();
    const other = createServer().listen(PORT, '127.0.0.1');
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    expect(await refusalOf({ PORT, DATABASE_URL: await externalDatabase() })).toContain(
      `Port ${PORT} is taken by another program`,
    );
  });

  test('a bad setting', async () => {
    expect(await refusalOf({ PORT: 'eighty' })).toContain('PORT must be a whole number');
  });

  test('a database that refuses us, without repeating the password', async () => {
    const url = Object.assign(new URL(await externalDatabase()), { password: 'sesame' });
    const refusal = await refusalOf({ DATABASE_URL: url.href });
    expect(refusal).toContain('DATABASE_URL cannot be reached');
    expect(refusal).not.toContain('sesame');
  });
});
