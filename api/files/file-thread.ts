import { parentPort } from 'node:worker_threads';
import { readLine, writeLine } from '../../formats/index.ts';

const jobs = { readLine, writeLine };

export type Jobs = typeof jobs;

// An error goes unhandled, which ends the thread and reaches the caller.
parentPort?.on('message', ({ name, args }: { name: keyof Jobs; args: unknown[] }) => {
  const job = jobs[name] as (...args: unknown[]) => Promise<unknown>;
  void job(...args).then((result) => parentPort?.postMessage(result));
});
