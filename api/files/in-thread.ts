import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { ApiError } from '../graphql/errors.ts';
import type { Jobs } from './file-thread.ts';

const MEMORY_MB = 768;
const SECONDS = 30;
const IDLE_SECONDS = 60;
const MOST_WAITING = 16;

let thread: Worker | undefined;
let idleTimer: NodeJS.Timeout | undefined;
let lastJob: Promise<unknown> = Promise.resolve();
let waiting = 0;

/**
 * Reads or writes a file in another thread, since a large one takes seconds in which the
 * server would answer nobody. Files take turns, which bounds the memory that they can take.
 */
export async function inThread<Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  if (waiting >= MOST_WAITING) {
    throw new ApiError('LIMIT_EXCEEDED', 'Too many files are waiting. Try again in a moment.');
  }
  waiting++;
  const job = lastJob.then(() => run(name, args)).finally(() => waiting--);
  lastJob = job.then(Boolean, Boolean);
  return (await job) as Awaited<ReturnType<Jobs[Name]>>;
}

async function run(name: keyof Jobs, args: unknown[]): Promise<unknown> {
  clearTimeout(idleTimer);
  thread ??= new Worker(createRequire(import.meta.url).resolve('#file-thread'), {
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
  });
  try {
    thread.postMessage({ name, args });
    const signal = AbortSignal.timeout(SECONDS * 1000);
    const messages: unknown[] = await once(thread, 'message', { signal });
    // The next preview is often seconds away. After that, the memory is better given back.
    thread.unref();
    idleTimer = setTimeout(endThread, IDLE_SECONDS * 1000).unref();
    return messages[0];
  } catch (error) {
    endThread();
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes(code)) throw error;
    const message = `The file needs more than the limit of ${SECONDS} s or ${MEMORY_MB} MB of memory.`;
    throw new ApiError('LIMIT_EXCEEDED', message);
  }
}

function endThread(): void {
  // It may still run out of memory as it ends, and an error without a listener ends the process.
  void thread?.on('error', () => null).terminate();
  thread = undefined;
}
