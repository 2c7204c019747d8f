import { generateProblem, type Problem, seededRandom } from '../../solver/index.ts';
import type { Measurement } from '../lab.ts';
import { duration, table } from '../report/markdown.ts';
import type { Case, Suite } from '../suite.ts';
import { firstPlanSeconds, limitsKept } from './figures.ts';

const [TASKS, WORKERS] = [750, 120];
/** A task's predecessors are among this many tasks before it. */
const REACH = 30;

interface HugeCase extends Case {
  readonly variability: 'LOW' | 'HIGH';
  readonly variant: 'beam' | 'paper-heuristic';
}

export const huge: Suite<HugeCase, Measurement> = {
  name: 'huge',
  description: `two generated lines of ${TASKS} tasks and ${WORKERS} workers, 10 s each`,
  threads: 2,
  cases: () =>
    (['LOW', 'HIGH'] as const).flatMap((variability) =>
      (['beam', 'paper-heuristic'] as const).map((variant) => ({
        instance: `${variability === 'LOW' ? 'Low' : 'High'} variability`,
        variant,
        variability,
        limit: 10,
      })),
    ),
  measure: ({ variability, variant, limit }, lab) =>
    lab.measure({ problem: hugeProblem(variability), method: { name: variant } }, limit),
  report(rows) {
    const results = table(
      ['Line', 'Method', 'Cycle time', 'Bound', 'First plan'],
      rows.map((row) => [
        row.instance,
        row.variant,
        row.value ?? 'no plan',
        row.bound ?? '–',
        duration(firstPlanSeconds(row)),
      ]),
    );
    return { blocks: [results, limitsKept(rows)] };
  },
};

/** A random graph with standard times of 10 to 200 s, staffed by the paper's generator. */
function hugeProblem(variability: HugeCase['variability']): Problem {
  const random = seededRandom(TASKS);
  const below = (limit: number) => Math.floor(random() * limit);
  const tasks = Array.from({ length: TASKS }, (_, task) => {
    const earlier = Array.from({ length: 1 + below(2) }, () => task - 1 - below(REACH));
    return {
      id: `${task}`,
      after: [...new Set(earlier)].filter((other) => other >= 0).map(String),
    };
  });
  const times = tasks.map(() => 10 + below(191));
  const factors = { workers: WORKERS, variability, incompatibility: 10 };
  return generateProblem(tasks, times, factors, random);
}
