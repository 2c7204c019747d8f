import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMissingRow } from '../platform/database.ts';
import type { Platform } from '../platform/platform.ts';
import type { RunQueue } from '../prisma/generated/client.ts';
import { chores } from './chores.ts';
import { DESIGN_RUNS_PER_CENTRE, executeRun } from './execute-run.ts';
import { FairShare } from './fair-share.ts';
import { SearchPool } from './threads/search-pool.ts';

const CHORE_INTERVAL_MS = 10_000;
export const THREADS_PER_RUN = 2;

/** Where they share a machine, requests and the database go before mornings, and those before design. */
const threadOptions = { MORNING: { niceness: 9 }, DESIGN: { niceness: 15, lazy: true } };

export interface JobRunner {
  /** Interrupts the searches in hand, and leaves their runs to the next job runner. */
  close(): Promise<void>;
}

/** Each queue has threads of its own, so that a long exact search never delays a morning. */
export function startJobRunner(platform: Platform): JobRunner {
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const cores = Math.min(Math.max(availableParallelism(), 2), 16);

  function serve(queue: RunQueue, runsAtOnce: number) {
    const share = new FairShare(runsAtOnce - 1);
    const pool = new SearchPool({
      threads: runsAtOnce + Math.floor(cores / THREADS_PER_RUN),
      cores,
      ...threadOptions[queue],
    });
    const workplace = { platform, pool, threadsPerRun: THREADS_PER_RUN, stopping: stop.signal };
    const consumer = platform.queues.consume(queue, runsAtOnce, (job) =>
      share.admit(job.centreId, () =>
        executeRun(workplace, job).catch((err: unknown) => {
          // Either its centre was deleted, or it stays under way and the sweep queues it again.
          if (isMissingRow(err)) return;
          platform.log.error({ err, runId: job.runId }, 'A run could not be stored');
        }),
      ),
    );
    return () => consumer.close().finally(() => pool.close());
  }

  async function doChores(): Promise<void> {
    while (!stop.signal.aborted) {
      for (const chore of chores) {
        await chore(platform).catch((err: unknown) =>
          platform.log.warn({ err, chore: chore.name }, 'A scheduled job failed'),
        );
      }
      await sleep(CHORE_INTERVAL_MS, null, { signal: stop.signal }).catch(() => null);
    }
  }

  const closers = [
    // One centre can use every core, and there is still room for another's run.
    serve('MORNING', cores + 1),
    serve('DESIGN', Math.max(2 * DESIGN_RUNS_PER_CENTRE, Math.floor(cores / 2))),
  ];
  const doingChores = doChores();
  return {
    async close() {
      stop.abort();
      await Promise.all([doingChores, ...closers.map((close) => close())]);
    },
  };
}
