import type { Budget } from '../budget.ts';
import { seededRandom } from '../random.ts';
import { Annealing } from './annealing.ts';
import type { RotationRecord } from './record.ts';

/** Anneals two periods at a time, from the best rotation, until the budget is spent. */
export function improve(record: RotationRecord, budget: Budget): void {
  const { line, periods } = record.terms;
  const random = seededRandom(budget.seed);
  const anyPeriod = () => Math.floor(random() * periods);
  while (!record.isProved && !budget.isSpent()) {
    const open = [...new Set([anyPeriod(), anyPeriod()])];
    const schedule = {
      moves: 200 * open.length * line.taskCount * line.workerCount,
      temperature: [0.6, 0.2],
      pressure: [0.5 * 4 ** random(), 15],
    } as const;
    new Annealing(record, record.periods, random).run(open, schedule, budget);
  }
}
