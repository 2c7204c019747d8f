import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { type Answer, answer, assist, type Call, ProblemError } from '../../solver/index.ts';
import type { Assignment, Report } from './messages.ts';

const LOWEST_PRIORITY = 19;

// Only Linux gives each thread a priority of its own. Elsewhere this would slow the whole process.
const { niceness } = workerData as { niceness: number };
if (process.platform === 'linux' && niceness > 0) {
  setPriority(Math.min(getPriority() + niceness, LOWEST_PRIORITY));
}

function report(message: Report): void {
  parentPort?.postMessage(message);
}

function carryOut(assignment: Assignment): Answer | null {
  const isCancelled = () => Atomics.load(assignment.stop, 0) !== 0;
  if ('call' in assignment) {
    assist(assignment.call, assignment.rank, isCancelled);
    return null;
  }
  const { question, seconds, seed, workLimit, hasHelpers } = assignment;
  return answer(question, {
    seconds,
    seed,
    workLimit,
    isCancelled,
    onProgress: (progress) => report({ type: 'progress', progress }),
    callForHelp: hasHelpers ? (call: Call) => report({ type: 'call', call }) : undefined,
  });
}

parentPort?.on('message', (assignment: Assignment) => {
  try {
    report({ type: 'answer', answer: carryOut(assignment) });
  } catch (error) {
    // Any other error ends the thread, and the pool replaces it.
    if (!(error instanceof ProblemError)) throw error;
    report({ type: 'refusal', message: error.message });
  }
});
