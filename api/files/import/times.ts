import type { LineTask, LineWorker } from '../../../formats/index.ts';

/** Null seconds are "cannot do". Where there is no time at all, it is not measured. */
export interface Time {
  readonly seconds: number | null;
  readonly isEstimate: boolean;
}

export interface TimeChange {
  readonly worker: string;
  readonly task: string;
  readonly before?: Time;
  readonly after?: Time;
}

export function timeOf(worker: LineWorker | undefined, task: string): Time | undefined {
  const seconds = worker?.times.get(task);
  if (seconds === undefined) return undefined;
  return { seconds, isEstimate: worker?.estimates?.has(task) ?? false };
}

/** A file decides the times of its own people on its own tasks, and no others. */
export function changeTimes(
  tasks: readonly LineTask[],
  inFile: readonly LineWorker[],
  stored: readonly LineWorker[],
): TimeChange[] {
  const changes: TimeChange[] = [];
  for (const worker of inFile) {
    const old = stored.find(({ name }) => name === worker.name);
    for (const { name: task } of tasks) {
      const [before, after] = [timeOf(old, task), timeOf(worker, task)];
      if (before?.seconds !== after?.seconds || before?.isEstimate !== after?.isEstimate) {
        changes.push({ worker: worker.name, task, before, after });
      }
    }
  }
  return changes;
}
