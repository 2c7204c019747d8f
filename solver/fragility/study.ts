import type { Budget } from '../budget.ts';
import { type CrewResult, isProved, solveCrew } from '../crew.ts';
import type { Problem } from '../model/problem.ts';
import { type Day, expectationOf } from './days.ts';
import type { Expectation } from './question.ts';

/** A line, and what it achieves on each kind of day. */
export interface Study {
  readonly problem: Problem;
  readonly days: readonly Day[];
  /** In the order of `days`. It is shorter if the budget ran out. */
  readonly results: readonly CrewResult[];
}

/** Solves every day with an equal part of the budget, then spends the rest on those not proved. */
export function studyOf(
  problem: Problem,
  days: readonly Day[],
  budget: Budget,
  onShare: (share: number) => void,
): Study {
  const results: CrewResult[] = [];
  for (const [index, day] of days.entries()) {
    if (budget.isSpent()) break;
    // The likeliest days come first, and their figures are shown one by one: they get more.
    const share = day.away.length <= 1 ? 0.25 / problem.workers.length : 0;
    const part = budget.part(Math.min(1, Math.max(share, 1 / (days.length - index))));
    results.push(solveCrew(onDay(problem, day), part));
    onShare(results.length / days.length);
  }
  const open = [...results.keys()].filter((index) => !isProved(results[index]!));
  open.forEach((index, done) => {
    if (budget.isSpent()) return;
    const part = budget.part(1 / (open.length - done));
    results[index] = solveCrew(onDay(problem, days[index]!), part, results[index]!.plan);
  });
  return { problem, days, results };
}

export function onDay(problem: Problem, { away }: Day): Problem {
  return { ...problem, workers: problem.workers.filter((_, worker) => !away.includes(worker)) };
}

/** Units per hour. A line whose tasks all take no time counts as taking a hundredth of a second. */
export function outputOf({ plan }: CrewResult): number | null {
  return plan && 3600 / (plan.cycleTime || 0.01);
}

export function expectedOf({ days, results }: Study): Expectation {
  return expectationOf(days, results.map(outputOf));
}

/** The days that are proved to stop the line: with one away, or with two who alone would not. */
export function stopsOf({ days, results }: Study): number[] {
  const stops = [...results.keys()].filter((index) => results[index]!.status === 'INFEASIBLE');
  const awayOn = (index: number) => days[index]!.away;
  const singles = stops.filter((index) => awayOn(index).length === 1);
  const vital = new Set(singles.flatMap(awayOn));
  const pairs = stops.filter(
    (index) => awayOn(index).length === 2 && !awayOn(index).some((worker) => vital.has(worker)),
  );
  return [...singles, ...pairs];
}

export function awayIds({ problem, days }: Study, index: number): string[] {
  return days[index]!.away.map((worker) => problem.workers[worker]!.id);
}
