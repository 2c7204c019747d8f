import { changeCentre, type Change } from '../platform/centres/change.ts';
import { toJson } from '../platform/database.ts';
import { proposeFrom } from '../platform/days/proposals.ts';
import type { Platform } from '../platform/platform.ts';
import type { RunJob } from '../platform/runs/queues.ts';
import { questionOf, underWay } from '../platform/runs/runs.ts';
import type { Prisma, Run } from '../prisma/generated/client.ts';
import { ProgressRecorder } from './progress-recorder.ts';
import { reportRun } from './report-run.ts';
import { type Limits, withSecondTry } from './second-try.ts';
import type { SearchPool } from './threads/search-pool.ts';

/** A run that has outlived this many job runners is taken to be what kills them. */
const MAX_ATTEMPTS = 3;
/** Design runs can take hours, so one centre must not fill a job runner with them. */
export const DESIGN_RUNS_PER_CENTRE = 2;

export interface Workplace {
  readonly platform: Platform;
  readonly pool: SearchPool;
  readonly threadsPerRun: number;
  /** Aborted when the job runner stops. Its runs then go back to the queue. */
  readonly stopping: AbortSignal;
}

/** Takes a run to its end. Jobs come at least once, so only the first to end a run stores anything. */
export async function executeRun(
  workplace: Workplace,
  { runId: id, centreId }: RunJob,
): Promise<void> {
  const { platform, pool, threadsPerRun, stopping } = workplace;
  const inCentre = <T>(work: (change: Change) => Promise<T>) =>
    changeCentre(platform, { centreId, action: 'run' }, work);
  const interruption = new AbortController();
  const interrupt = () => interruption.abort();
  // Listening starts first, so that no cancellation falls between claiming and searching.
  const stopListening = platform.events.listen((event) => {
    if (event.kind === 'interrupt' && event.runId === id) interrupt();
  });
  stopping.addEventListener('abort', interrupt);

  try {
    const run = stopping.aborted ? null : await inCentre((change) => claim(change, id));
    if (!run) return;
    platform.log.info({ runId: id, attempt: run.attempts }, 'A search has started');
    if (run.cancelRequested) interrupt();
    // Only those who follow the run need to know that it has begun. Pages read again when it ends.
    await platform.events.publish({ kind: 'progress', runId: id }).catch(() => null);
    const recorder = new ProgressRecorder(platform, run);
    const search = (limits: Limits) =>
      pool.run(questionOf(run), {
        ...limits,
        // A search for loans is many small ones, which gain nothing from a second thread.
        threads: run.kind === 'LENDING' ? 1 : threadsPerRun,
        signal: interruption.signal,
        onProgress: (progress) => recorder.add(progress),
      });
    const outcome = await withSecondTry(search, run.seconds, interruption.signal).then(
      (answer) => ({ answer: toJson(answer) }),
      (err: unknown) => {
        platform.log.error({ err, runId: id }, 'A search failed');
        return { failure: 'The search crashed or ran out of memory.' };
      },
    );
    const progress = await recorder.close();
    if (stopping.aborted) {
      await inCentre((change) => putBack(change, id));
      return;
    }
    const ended = await inCentre((change) => end(change, id, { ...outcome, progress }));
    if (ended) reportRun(platform.log, ended);
  } finally {
    stopListening();
    stopping.removeEventListener('abort', interrupt);
  }
}

async function claim(change: Change, id: string): Promise<Run | null> {
  const searching = await change.db.run.count({
    where: { queue: 'DESIGN', status: 'RUNNING', id: { not: id } },
  });
  const [run] = await change.db.run.updateManyAndReturn({
    where: { id, ...underWay, ...(searching >= DESIGN_RUNS_PER_CENTRE && { queue: 'MORNING' }) },
    data: { status: 'RUNNING', startedAt: new Date(), attempts: { increment: 1 } },
  });
  if (!run) return null;
  if (run.attempts <= MAX_ATTEMPTS) return run;
  await end(change, id, {
    failure: `The job runner stopped during this search ${MAX_ATTEMPTS} times.`,
  });
  return null;
}

async function putBack(change: Change, id: string): Promise<void> {
  await change.db.run.updateMany({
    where: { id, status: 'RUNNING' },
    data: { status: 'QUEUED', attempts: { decrement: 1 } },
  });
  change.announce('RUNS');
}

interface Outcome {
  readonly answer?: Prisma.InputJsonValue;
  readonly progress?: Prisma.InputJsonValue;
  readonly failure?: string;
}

async function end(change: Change, id: string, outcome: Outcome): Promise<Run | null> {
  const { db } = change;
  const running = await db.run.findFirst({
    where: { id, status: 'RUNNING' },
    select: { cancelRequested: true },
  });
  if (!running) return null;
  const status = outcome.failure ? 'FAILED' : running.cancelRequested ? 'CANCELLED' : 'FINISHED';
  const data = { ...outcome, status, endedAt: new Date() } as const;
  const run = await db.run.update({ where: { id }, data });
  await proposeFrom(change, run);
  if (run.queue === 'DESIGN') await giveTurn(change);
  change.announce('RUNS');
  return run;
}

/** A design run whose job came before its turn is still stored as queued. */
async function giveTurn(change: Change): Promise<void> {
  const next = await change.db.run.findFirst({
    where: { queue: 'DESIGN', status: 'QUEUED' },
    select: { id: true, centreId: true, queue: true, kind: true },
    orderBy: { id: 'asc' },
  });
  if (next) change.enqueue({ ...next, ahead: 0 });
}
