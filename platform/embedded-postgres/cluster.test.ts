import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { withConnection } from '../connection.ts';
import { postgresBin } from '../testing/postgres-server.ts';
import { Cluster } from './cluster.ts';

// mkdtemp makes a folder that only its owner can enter, like root's home.
const home = fs.mkdtempSync(path.join(tmpdir(), "taktful Ana's home-"));
const folder = path.join(home, 'data');
const pidFile = path.join(folder, 'postgres/postmaster.pid');
const options = { durable: false, programs: postgresBin };
const cluster = new Cluster(folder, options);

const query = async (url, sql) => (await withConnection(url, (db) => db.query(sql))).rows;
const serverPid = () => parseInt(fs.readFileSync(pidFile, 'utf8'));

afterAll(async () => {
  await cluster.stop();
  fs.rmSync(home, { recursive: true });
});

test('listens on loopback only, and asks for a password that only the owner can read', async () => {
  const url = await cluster.start();
  expect(await query(url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  expect(fs.statSync(path.join(folder, 'postgres-password')).mode & 0o077).toBe(0);

  const guess = Object.assign(new URL(url), { password: 'password' }).href;
  await expect(query(guess, 'SELECT 1')).rejects.toThrow('password authentication failed');
});

test('sorts names as people do', async () => {
  const sql = `SELECT unnest(ARRAY['Zoe', 'bea', 'Álvaro']) AS name ORDER BY name`;
  const rows = await query(await cluster.start(), sql);
  expect(rows.map(({ name }) => name)).toEqual(['Álvaro', 'bea', 'Zoe']);
});

test('rebuilds its indexes once when text is sorted by other rules than they were made with', async () => {
  const url = await cluster.start();
  const indexFile = () => query(url, `SELECT pg_relation_filenode('names_pkey')`);
  await query(url, 'CREATE TABLE names (name text PRIMARY KEY)');
  const before = await indexFile();
  await query(url, `UPDATE pg_database SET datcollversion = '1.0' WHERE datname = 'postgres'`);

  await cluster.start();
  const rebuilt = await indexFile();
  expect(rebuilt).not.toEqual(before);
  await cluster.start();
  expect(await indexFile()).toEqual(rebuilt);
});

test('adopts a server that outlived its launcher', async () => {
  const url = await cluster.start();
  const pid = serverPid();
  expect(await new Cluster(folder, options).start()).toBe(url);
  expect(serverPid()).toBe(pid);
});

test('does not take the original server for that of a copied folder', async () => {
  const url = await cluster.start();
  const copy = path.join(home, 'copy');
  fs.mkdirSync(path.join(copy, 'postgres'), { recursive: true });
  for (const file of ['postgres-password', 'postgres/postmaster.pid']) {
    fs.copyFileSync(path.join(folder, file), path.join(copy, file));
  }
  await new Cluster(copy).stop();
  expect(await cluster.runningUrl()).toBe(url);
});

test('recovers its data and its port after the server is killed', async () => {
  const url = await cluster.start();
  await query(url, 'CREATE TABLE kept AS SELECT 1 AS answer');
  process.kill(serverPid(), 'SIGKILL');
  await vi.waitFor(async () => expect(await cluster.runningUrl()).toBeUndefined(), 30_000);

  expect(await cluster.start()).toBe(url);
  expect(await query(url, 'TABLE kept')).toEqual([{ answer: 1 }]);
});

test('starts after a power cut, when the old process id belongs to another program', async () => {
  await cluster.start();
  const leftover = fs.readFileSync(pidFile, 'utf8').replace(/^\d+/, String(process.pid));
  await cluster.stop();
  expect(await cluster.runningUrl()).toBeUndefined();

  fs.writeFileSync(pidFile, leftover);
  expect(await query(await cluster.start(), 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
});
