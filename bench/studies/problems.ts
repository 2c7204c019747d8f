import { generateProblem, type Problem, seededRandom, workersFor } from '../../solver/index.ts';
import type { BenchmarkData } from '../data.ts';
import { decimal } from '../report/markdown.ts';
import { type Estimate, estimate, groups, mean } from '../report/statistics.ts';
import type { Case } from '../suite.ts';

const LEVELS = ['LOW', 'HIGH'] as const;
type Level = (typeof LEVELS)[number];
const REPLICATES = [1, 2, 3, 4, 5];

/** One problem of a study: a level of each of the paper's three factors, and a seed. */
export interface Design {
  readonly instance: string;
  readonly crew: Level;
  readonly variability: Level;
  readonly incompatibility: Level;
  readonly seed: number;
}

/** Five problems for each of the eight combinations. */
export const DESIGNS: readonly Design[] = LEVELS.flatMap((crew) =>
  LEVELS.flatMap((variability) =>
    LEVELS.flatMap((incompatibility) =>
      REPLICATES.map(() => ({ crew, variability, incompatibility })),
    ),
  ),
).map((levels, index) => ({ ...levels, instance: `problem ${index + 1}`, seed: index + 1 }));

export async function studyProblem(
  graph: string,
  design: Design,
  data: BenchmarkData,
): Promise<Problem> {
  const { tasks, workers } = await data.graph(graph);
  const times = workers.flatMap((worker) => worker.times.map((time) => time ?? 0));
  const factors = {
    workers: workersFor(tasks.length, design.crew),
    variability: design.variability,
    incompatibility: design.incompatibility === 'LOW' ? 10 : 20,
  };
  return generateProblem(tasks, times, factors, seededRandom(design.seed));
}

const FACTOR_LEVELS = [
  ['Few workers', 'crew', 'LOW'],
  ['Many workers', 'crew', 'HIGH'],
  ['Low variability', 'variability', 'LOW'],
  ['High variability', 'variability', 'HIGH'],
  ['10% incompatible', 'incompatibility', 'LOW'],
  ['20% incompatible', 'incompatibility', 'HIGH'],
] as const;

/** The rows at each level of each factor. */
export function byFactor<T extends Design>(rows: readonly T[]): [string, readonly T[]][] {
  return FACTOR_LEVELS.map(([label, factor, level]) => [
    label,
    rows.filter((row) => row[factor] === level),
  ]);
}

/** Runs on one problem are not independent, so each problem gives one figure to the estimate. */
export function overProblems<T extends Pick<Case, 'instance'>>(
  rows: readonly T[],
  figure: (runs: readonly T[]) => number,
): Estimate {
  return estimate(groups(rows, ({ instance }) => instance).map(([, runs]) => figure(runs)));
}

/** A problem's figure: the mean score of its runs, or of those that are picked. */
export function meanScore<T extends { readonly score: number }>(
  picks: (run: T) => boolean = () => true,
) {
  return (runs: readonly T[]) => mean(runs.filter(picks).map(({ score }) => score));
}

export function withMargin({ mean: centre, margin }: Estimate, digits: number): string {
  return `${decimal(centre, digits)} ± ${decimal(margin, digits)}`;
}
