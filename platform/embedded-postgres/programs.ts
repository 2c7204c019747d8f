import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { binariesFolder } from './binaries.ts';

const isRoot = process.getuid?.() === 0;

interface Account {
  uid: number;
  gid: number;
}

function systemAccount(name: string): Account | undefined {
  const [uid, gid] = ['-u', '-g'].map((flag) =>
    spawnSync('id', [flag, name], { encoding: 'utf8' }),
  );
  return uid?.status === 0 ? { uid: Number(uid.stdout), gid: Number(gid?.stdout) } : undefined;
}

/** PostgreSQL refuses to run as root, so root hands the folder to an account without privileges. */
export function handOver(home: string): Account | undefined {
  if (!isRoot) return undefined;
  const { uid, gid } = fs.statSync(home);
  if (uid !== 0) return { uid, gid };

  const account = systemAccount('postgres') ?? systemAccount('nobody');
  if (!account) throw new Error('PostgreSQL cannot run as root. Start Taktful as another user.');
  execFileSync('chown', ['-R', `${account.uid}:${account.gid}`, home]);
  return account;
}

/**
 * What a program that runs in `home` calls that folder. Its account may not pass through the
 * folders above, such as root's home. But a child enters its working directory before it gives up
 * root, and Linux lets it name that directory directly.
 */
function fromWithin(home: string): string {
  return isRoot && process.platform === 'linux' ? '/proc/self/cwd' : home;
}

/** Runs one of PostgreSQL's programs on the data folder `home`, and waits for it to end. */
export async function runProgram(
  name: 'initdb' | 'pg_ctl',
  home: string,
  args: string[],
  programs?: string,
) {
  const account = handOver(home);
  const program = path.join(
    programs ?? binariesFolder({ forAnotherAccount: account !== undefined }),
    name,
  );

  const child = spawn(program, args, {
    ...account,
    cwd: home,
    env: { ...process.env, LC_ALL: 'C', PGDATA: fromWithin(home) },
    stdio: ['ignore', 'ignore', 'pipe'],
    windowsHide: true,
  });
  let complaints = '';
  child.stderr.on('data', (chunk: Buffer) => (complaints += chunk.toString()));
  const [status] = (await once(child, 'exit')) as [number | null];
  child.stderr.destroy();
  if (status !== 0) throw new Error(`${name} failed: ${complaints.trim()}`);
}
