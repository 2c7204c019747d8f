import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Closable } from './shutdown.ts';

const RETRY_MS = 100;
const ANSWER_MS = 5000;

/** What the holder answers while it is about to let go, so that a restart waits for it. */
const LETTING_GO = '';

export type DataLock = ({ acquired: true } & Closable) | { acquired: false; holder: string };

function socketOf(dataDir: string): string {
  const id = createHash('sha256').update(fs.realpathSync(dataDir)).digest('hex').slice(0, 16);
  if (process.platform === 'linux') return `\0taktful-${id}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\taktful-${id}`;
  return path.join(tmpdir(), `taktful-${id}.sock`);
}

async function askHolder(socket: string): Promise<string> {
  try {
    return await text(net.connect({ path: socket, signal: AbortSignal.timeout(ANSWER_MS) }));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ABORT_ERR') return 'a process that does not answer';
    // Where the socket is a file, a killed holder leaves it behind.
    if (code === 'ECONNREFUSED' && socket.endsWith('.sock')) fs.rmSync(socket, { force: true });
    return LETTING_GO;
  }
}

/**
 * Makes this process the one that starts and stops the database in `dataDir`, or says who is.
 * The lock is a listening socket, because the system frees that even after kill -9.
 */
export async function lockDataDir(
  dataDir: string,
  holder: { description: string; stopping?: AbortSignal },
): Promise<DataLock> {
  const socket = socketOf(dataDir);
  for (;;) {
    const lock = net.createServer((caller) => {
      caller.on('error', () => undefined);
      caller.end(holder.stopping?.aborted ? LETTING_GO : holder.description);
    });
    try {
      await once(lock.listen(socket), 'listening');
      return { acquired: true, close: () => once(lock.close(), 'close') };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
    const answer = await askHolder(socket);
    if (answer !== LETTING_GO) return { acquired: false, holder: answer };
    await sleep(RETRY_MS);
  }
}
