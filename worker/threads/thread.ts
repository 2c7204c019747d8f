import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { type Answer, type Call, ProblemError, type Progress } from '../../solver/index.ts';
import type { Assignment, Report } from './messages.ts';

interface Handlers {
  readonly onProgress?: (progress: Progress) => void;
  readonly onCall?: (call: Call) => void;
}

interface Listener extends Handlers {
  readonly resolve: (answer: Answer | null) => void;
  readonly reject: (error: Error) => void;
}

export interface ThreadOptions {
  /** The heap limit. */
  readonly memoryMb?: number;
  /** How far searching gives way to other work on the machine, from 0 to 19. */
  readonly niceness?: number;
  /** Starts the thread at its first search, instead of at once. */
  readonly lazy?: boolean;
}

/** One warm thread that runs one search at a time. After a crash, the next search starts it anew. */
export class Thread {
  readonly #options: ThreadOptions;
  #worker: Worker | null;
  #listener: Listener | null = null;

  constructor(options: ThreadOptions) {
    this.#options = options;
    this.#worker = options.lazy ? null : this.#start();
  }

  search(assignment: Assignment, handlers: Handlers = {}): Promise<Answer | null> {
    return new Promise((resolve, reject) => {
      this.#worker ??= this.#start();
      this.#worker.postMessage(assignment);
      this.#worker.ref();
      this.#listener = { resolve, reject, ...handlers };
    });
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  #start(): Worker {
    const { memoryMb = 1024, niceness = 0 } = this.#options;
    const worker = new Worker(createRequire(import.meta.url).resolve('#search-thread'), {
      resourceLimits: { maxOldGenerationSizeMb: memoryMb },
      workerData: { niceness },
    });
    const fail = (error: Error) => {
      if (this.#worker !== worker) return;
      this.#worker = null;
      this.#finish()?.reject(error);
    };
    worker.on('message', (report: Report) => this.#receive(report));
    worker.on('error', fail);
    worker.on('exit', (code) => fail(new Error(`The search thread ended with code ${code}.`)));
    // An idle thread does not keep the process alive.
    worker.unref();
    return worker;
  }

  #receive(report: Report): void {
    if (report.type === 'progress') this.#listener?.onProgress?.(report.progress);
    else if (report.type === 'call') this.#listener?.onCall?.(report.call);
    else if (report.type === 'answer') this.#finish()?.resolve(report.answer);
    else this.#finish()?.reject(new ProblemError(report.message));
  }

  #finish(): Listener | null {
    const listener = this.#listener;
    this.#listener = null;
    this.#worker?.unref();
    return listener;
  }
}
