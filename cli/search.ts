import { availableParallelism } from 'node:os';
import type { AnswerTo, Progress, Question } from '../solver/index.ts';
import { SearchPool } from '../worker/threads/search-pool.ts';

export interface SearchOptions {
  readonly seconds: number;
  readonly threads?: number;
  readonly seed?: number;
  /** Words the best so far, for the line of progress. */
  readonly describe: (progress: Progress) => string;
}

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Whoever gives a seed wants to repeat a run, which only a single thread does. */
function defaultThreads(seed: number | undefined): number {
  return seed === undefined ? Math.min(2, availableParallelism()) : 1;
}

/** Runs one search, with progress on a terminal. Ctrl-C ends it with the best so far. */
export async function search<Q extends Question>(
  question: Q,
  { seconds, seed, threads = defaultThreads(seed), describe }: SearchOptions,
): Promise<AnswerTo<Q>> {
  const pool = new SearchPool({ threads });
  const interruption = new AbortController();
  const interrupt = () => interruption.abort();
  // Not `once`: npx passes on a Ctrl-C that the terminal has already delivered.
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);

  const started = performance.now();
  let state = 'searching';
  const draw = () => {
    const elapsed = ((performance.now() - started) / 1000).toFixed(1);
    const text = `${elapsed} of ${seconds} s: ${state} (Ctrl-C stops)`;
    process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
  };
  const timer = process.stderr.isTTY ? setInterval(draw, REDRAW_MS) : undefined;

  try {
    const onProgress = (progress: Progress) => (state = describe(progress));
    return await pool.run(question, {
      seconds,
      threads,
      seed,
      signal: interruption.signal,
      onProgress,
    });
  } finally {
    clearInterval(timer);
    if (timer) process.stderr.write(CLEAR_LINE);
    await pool.close();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}
