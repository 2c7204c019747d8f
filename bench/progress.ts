import { duration } from './report/markdown.ts';
import { sum } from './report/statistics.ts';
import type { Case } from './suite.ts';

const CLEAR_LINE = '\r\x1b[K';
const LOG_INTERVAL_MS = 10_000;

/** Expects the cases that are left to use as much of their time limits as those before them. */
export class Progress {
  readonly #total: number;
  readonly #jobs: number;
  #done: number;
  #limitsLeft: number;
  #limitsDone = 0;
  #seconds = 0;

  constructor(total: number, waiting: readonly Case[], jobs: number) {
    this.#total = total;
    this.#jobs = jobs;
    this.#done = total - waiting.length;
    this.#limitsLeft = sum(waiting.map(({ limit }) => limit));
  }

  add({ limit }: Case, seconds: number): void {
    this.#done++;
    this.#limitsLeft -= limit;
    this.#limitsDone += limit;
    this.#seconds += seconds;
  }

  describe(): string {
    const [word, use] =
      this.#limitsDone > 0 ? ['about', this.#seconds / this.#limitsDone] : ['at most', 1];
    const left = duration((use * this.#limitsLeft) / this.#jobs);
    return `${this.#done} of ${this.#total}, ${word} ${left} left`;
  }
}

/** One changing line on a terminal, and a line now and then in a log. */
export function progressPrinter(): (text: string) => void {
  let logged = -Infinity;
  return (text) => {
    if (process.stderr.isTTY) {
      process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
    } else if (performance.now() - logged > LOG_INTERVAL_MS) {
      logged = performance.now();
      console.error(text);
    }
  };
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}
