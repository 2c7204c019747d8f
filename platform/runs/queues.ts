import { createPostgresBackend, type Job, Queue, WaitingError, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import type { Run, RunQueue } from '../../prisma/generated/client.ts';
import type { Log } from '../log.ts';
import type { PlatformConfig } from '../platform.ts';

export interface RunJob {
  readonly runId: string;
  readonly centreId: string;
}

export interface QueuedRun extends Pick<Run, 'id' | 'centreId' | 'queue' | 'kind'> {
  /** How many of its centre's runs are before it. That decides in which turn it comes. */
  readonly ahead: number;
}

/** Says whether it took the job. If not, the job waits for the next turn. */
type Handler = (job: RunJob) => Promise<boolean>;

export interface Consumer {
  /** Waits for the jobs in hand. */
  close(): Promise<void>;
}

export interface Queues {
  /** Does nothing for a run that is waiting or in hand already. */
  enqueue(run: QueuedRun): Promise<void>;
  consume(queue: RunQueue, concurrency: number, handle: Handler): Consumer;
  close(): Promise<void>;
}

/** A centre's lines are searched one after another, so that its morning is ready all at once. */
const RUNS_PER_TURN = 8;
/** In a rush, every centre has this many turns for plans before any gets advice on loans. */
const LOANS_BEHIND = 3;
/** A dead job runner's job goes to another within about twice this time. */
const leaseMilliseconds = 10_000;

export async function openQueues(config: PlatformConfig, log: Log): Promise<Queues> {
  const onError = (err: Error) => log.warn({ err }, 'The queue reported an error');
  const backend =
    config.redisUrl === undefined
      ? onPostgres(config.databaseUrl)
      : onRedis(config.redisUrl, config.redisPrefix, onError);
  const queues = { MORNING: backend.queue('MORNING'), DESIGN: backend.queue('DESIGN') };
  for (const queue of Object.values(queues)) queue.on('error', onError);
  for (const queue of Object.values(queues)) await queue.waitUntilReady();

  return {
    async enqueue({ id, centreId, queue, kind, ahead }) {
      const options = {
        jobId: id,
        priority: 1 + Math.floor(ahead / RUNS_PER_TURN) + (kind === 'LENDING' ? LOANS_BEHIND : 0),
        removeOnComplete: true,
        removeOnFail: true,
      };
      await queues[queue].add('run', { runId: id, centreId }, options);
    },
    consume(queue, concurrency, handle) {
      const options = {
        concurrency,
        lockDuration: leaseMilliseconds,
        stalledInterval: leaseMilliseconds,
      };
      const processor: Processor = async (job, token) => {
        if (await handle(job.data)) return;
        // Within its own turn it would be the very next again.
        await job.changePriority({ priority: job.priority + 1 });
        await job.moveToWait(token);
        throw new WaitingError();
      };
      const worker = backend.worker(queue, processor, options);
      worker.on('error', onError);
      return worker;
    },
    async close() {
      await Promise.all(Object.values(queues).map((queue) => queue.close()));
      backend.close();
    },
  };
}

type Processor = (
  job: Pick<Job<RunJob>, 'data' | 'priority' | 'changePriority' | 'moveToWait'>,
  token?: string,
) => Promise<void>;
type WorkerSettings = Record<'concurrency' | 'lockDuration' | 'stalledInterval', number>;

function onPostgres(connectionString: string) {
  const connection = { connectionString, migrate: true, max: 3 };
  return {
    queue: (name: RunQueue) => new Queue(name, { connection }, createPostgresBackend),
    worker: (name: RunQueue, processor: Processor, settings: WorkerSettings) =>
      new Worker(name, processor, { ...settings, connection }, createPostgresBackend),
    close: () => undefined,
  };
}

function onRedis(url: string, prefix: string, onError: (error: Error) => void) {
  // A producer fails fast and leaves the run to the sweep; a consumer waits for Redis to return.
  const producer = new Redis(url, { maxRetriesPerRequest: 1 }).on('error', onError);
  const consumer = new Redis(url, { maxRetriesPerRequest: null }).on('error', onError);
  return {
    queue: (name: RunQueue) => new Queue(name, { connection: producer, prefix }),
    worker: (name: RunQueue, processor: Processor, settings: WorkerSettings) =>
      new Worker(name, processor, { ...settings, connection: consumer, prefix }),
    close() {
      producer.disconnect();
      consumer.disconnect();
    },
  };
}
