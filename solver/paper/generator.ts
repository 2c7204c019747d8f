import type { Problem, Task } from '../model/problem.ts';
import type { Random } from '../random.ts';

/** The three factors of the paper's studies (section 5). */
export interface Factors {
  readonly workers: number;
  /** Times are drawn from U[1, t] when LOW and from U[1, 3t] when HIGH, t being the original. */
  readonly variability: 'LOW' | 'HIGH';
  /** The percentage of (worker, task) pairs that are impossible. The paper uses 10 and 20. */
  readonly incompatibility: number;
}

/** The paper's factor NrW: a worker for every 6 tasks when LOW, and for every 3 when HIGH. */
export function workersFor(tasks: number, level: 'LOW' | 'HIGH'): number {
  return Math.max(1, Math.round(tasks / (level === 'LOW' ? 6 : 3)));
}

/**
 * A crew for a line with one time per task. The first worker keeps the original times and can do
 * everything, so there is always a plan; the impossible pairs fall on the others.
 */
export function generateProblem(
  tasks: readonly Task[],
  originalTimes: readonly number[],
  { workers, variability, incompatibility }: Factors,
  random: Random,
): Problem {
  const spread = variability === 'LOW' ? 1 : 3;
  let pairsLeft = (workers - 1) * tasks.length;
  let impossibleLeft = Math.round((workers * tasks.length * incompatibility) / 100);
  // Selection sampling: exactly that many pairs, each set of them equally likely.
  const draw = (original: number) => {
    if (random() * pairsLeft-- < impossibleLeft) {
      impossibleLeft--;
      return null;
    }
    return 1 + Math.floor(random() * Math.max(1, Math.floor(spread * original)));
  };
  return {
    tasks,
    workers: Array.from({ length: workers }, (_, index) => ({
      id: `W${index + 1}`,
      times: index === 0 ? originalTimes : originalTimes.map(draw),
    })),
    rules: [],
    everyoneWorks: false,
    maxStations: null,
    workersPerStation: 1,
  };
}
