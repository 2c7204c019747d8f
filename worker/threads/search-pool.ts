import {
  answer,
  type AnswerTo,
  type Call,
  type Progress,
  type Question,
} from '../../solver/index.ts';
import { Thread, type ThreadOptions } from './thread.ts';

export interface PoolOptions extends ThreadOptions {
  readonly threads: number;
  /** A run gets helpers only while fewer threads than this are busy. The default is all threads. */
  readonly cores?: number;
}

export interface RunOptions {
  /** Counted from when the search starts, not while it waits for a thread. */
  readonly seconds: number;
  readonly seed?: number;
  readonly workLimit?: number;
  /** How many threads may search together, if that many are free. The default is one. */
  readonly threads?: number;
  /** Ends the search early. The run still resolves, with the best so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Runs searches on warm threads, off the event loop. Runs wait their turn when all are busy. */
export class SearchPool {
  readonly #threads: readonly Thread[];
  readonly #cores: number;
  readonly #idle: Thread[];
  readonly #waiting = new Set<(thread: Thread) => void>();
  readonly #runs = new Map<AbortController, Promise<unknown>>();
  #closed = false;

  constructor({ threads, cores = threads, ...options }: PoolOptions) {
    if (!Number.isInteger(threads) || threads < 1) {
      throw new RangeError(`A search pool needs at least one thread, not ${threads}.`);
    }
    this.#threads = Array.from({ length: threads }, () => new Thread(options));
    this.#cores = cores;
    this.#idle = [...this.#threads];
  }

  async run<Q extends Question>(question: Q, options: RunOptions): Promise<AnswerTo<Q>> {
    if (this.#closed) throw new Error('The search pool is closed.');
    const controller = new AbortController();
    const abort = () => controller.abort();
    if (options.signal?.aborted) abort();
    options.signal?.addEventListener('abort', abort);
    const run = this.#search(question, options, controller.signal);
    this.#runs.set(controller, run);
    try {
      return await run;
    } finally {
      options.signal?.removeEventListener('abort', abort);
      this.#runs.delete(controller);
    }
  }

  /** Ends every run with its best so far, and then the threads. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const controller of this.#runs.keys()) controller.abort();
    await Promise.allSettled(this.#runs.values());
    await Promise.all(this.#threads.map((thread) => thread.close()));
  }

  async #search<Q extends Question>(
    question: Q,
    { seconds, seed, workLimit, threads = 1, onProgress }: RunOptions,
    signal: AbortSignal,
  ): Promise<AnswerTo<Q>> {
    const stop = new Int32Array(new SharedArrayBuffer(4));
    signal.addEventListener('abort', () => Atomics.store(stop, 0, 1));
    const thread = await this.#acquire(signal);
    // Without time, a search answers at once, so it needs no thread.
    if (!thread) return answer<Q['kind']>(question, { seconds: 0 });
    const helpers = this.#takeHelpers(threads - 1);
    let helping: Promise<unknown> = Promise.resolve();
    const failures: unknown[] = [];
    // A question may take several searches. Each one's call is over before the next is made.
    const onCall = (call: Call) => {
      const help = (helper: Thread, index: number) =>
        helper.search({ call, rank: index + 1, stop }).catch((error: unknown) => {
          failures.push(error);
        });
      helping = helping.then(() => Promise.all(helpers.map(help)));
    };
    const lead = { question, seconds, seed, workLimit, stop, hasHelpers: helpers.length > 0 };
    const result = await thread.search(lead, { onProgress, onCall }).finally(async () => {
      Atomics.store(stop, 0, 1);
      await helping;
      for (const member of [...helpers, thread]) this.#release(member);
    });
    if (failures.length > 0) throw failures[0];
    return result as AnswerTo<Q>;
  }

  /** The next free thread, or null if the run is aborted first. */
  #acquire(signal: AbortSignal): Promise<Thread | null> {
    if (signal.aborted) return Promise.resolve(null);
    const idle = this.#idle.pop();
    if (idle) return Promise.resolve(idle);
    return new Promise((resolve) => {
      this.#waiting.add(resolve);
      signal.addEventListener('abort', () => {
        this.#waiting.delete(resolve);
        resolve(null);
      });
    });
  }

  #takeHelpers(wanted: number): Thread[] {
    const freeCores = this.#cores - (this.#threads.length - this.#idle.length);
    const count = Math.min(wanted, freeCores, this.#idle.length);
    return count > 0 ? this.#idle.splice(-count) : [];
  }

  #release(thread: Thread): void {
    const [next] = this.#waiting;
    if (next) {
      this.#waiting.delete(next);
      next(thread);
    } else {
      this.#idle.push(thread);
    }
  }
}
