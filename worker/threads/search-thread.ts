import { parentPort } from 'node:worker_threads';
import { answer, ProblemError } from '../../solver/index.ts';
import type { Assignment, Report } from './messages.ts';

function report(message: Report): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', ({ question, stop, ...limits }: Assignment) => {
  try {
    const result = answer(question, {
      ...limits,
      isCancelled: () => Atomics.load(stop, 0) !== 0,
      onProgress: (progress) => report({ type: 'progress', progress }),
    });
    report({ type: 'answer', answer: result });
  } catch (error) {
    // Any other error ends the thread, and the pool replaces it.
    if (!(error instanceof ProblemError)) throw error;
    report({ type: 'refusal', message: error.message });
  }
});
