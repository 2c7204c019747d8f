import type { Budget } from '../budget.ts';
import { seededRandom } from '../random.ts';
import { Annealing } from './annealing.ts';
import { freshPlan } from './fresh-plan.ts';
import type { RotationRecord } from './record.ts';

const MOVES_PER_PAIR = 200;
/** Of the runs: those in which one period starts from a fresh plan. */
const FRESH_SHARE = 0.3;
const FRESH_STEPS_PER_PAIR = 200;

/** Anneals two periods at a time, from the best rotation, until the budget is spent. */
export function improve(record: RotationRecord, budget: Budget): void {
  const { line, periods } = record.terms;
  const pairs = line.taskCount * line.workerCount;
  const random = seededRandom(budget.seed);
  const anyPeriod = () => Math.floor(random() * periods);
  while (!record.isProved && !budget.isSpent()) {
    const first = anyPeriod();
    const open = [...new Set([first, anyPeriod()])];
    const others = record.periods.toSpliced(first, 1);
    const fresh =
      random() < FRESH_SHARE &&
      freshPlan(record.terms, others, random, budget.part(1, FRESH_STEPS_PER_PAIR * pairs));
    const start = fresh ? record.periods.with(first, fresh) : record.periods;
    const schedule = {
      moves: MOVES_PER_PAIR * open.length * pairs,
      temperature: [0.6, 0.2],
      // A higher price keeps a fresh plan from melting before it has been tried.
      pressure: [(fresh ? 5 : 0.5) * 4 ** random(), 15],
    } as const;
    new Annealing(record, start, random).run(open, schedule, budget);
  }
}
