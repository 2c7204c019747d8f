import type { Measurement } from '../lab.ts';
import { intervalChart } from '../report/charts.ts';
import { duration, table } from '../report/markdown.ts';
import { count, groups, mean, percentAbove } from '../report/statistics.ts';
import type { Case, Suite } from '../suite.ts';
import { isProved } from '../suites/figures.ts';
import {
  byFactor,
  type Design,
  DESIGNS,
  meanScore,
  overProblems,
  studyProblem,
  withMargin,
} from './problems.ts';

/** The paper's time limits are divided by this. */
const SPEED_UP = 400;
const SHARES = [10, 40];
/** Its four levels of time, each twice the one before. */
const MULTIPLES = [1, 2, 4, 8];
/** Mitchell has 21 tasks, and so 4 or 7 workers. The paper's t is 0.25 × workers × tasks seconds. */
const BASE_SECONDS = { LOW: (0.25 * 4 * 21) / SPEED_UP, HIGH: (0.25 * 7 * 21) / SPEED_UP };

interface Run extends Case, Design {
  readonly variant: string;
  readonly method:
    { name: 'exact' } | { name: 'beam' } | { name: 'paper-heuristic'; share: number };
  readonly multiple: number;
}

/** A heuristic's run, with its SQPD as the score. */
type Scored = Run & Measurement & { readonly score: number };

/** Section 6.1 of the paper. SQPD is a plan's cycle time above the optimum, in percent. */
export const qualityStudy: Suite<Run, Measurement> = {
  name: 'study-quality',
  description: "SQPD of the paper's heuristic in 8 settings on 40 Mitchell problems",
  threads: 1,
  cases: () => DESIGNS.flatMap(runsOf),
  async measure(run, lab) {
    const { method, limit, seed, multiple } = run;
    const problem = await studyProblem('MITCHELL', run, lab.data);
    // A seed of its own, or a longer run would only repeat a shorter one and go on.
    return lab.measure({ problem, method }, limit, 100 * seed + multiple);
  },
  report(rows) {
    const optima = rows.filter(({ method }) => method.name === 'exact');
    const optimumOf = new Map(
      optima.filter(isProved).map(({ instance, value }) => [instance, value]),
    );
    const runs = rows
      .filter(({ method }) => method.name !== 'exact')
      .map((row) => ({
        ...row,
        score: percentAbove(row.value ?? NaN, optimumOf.get(row.instance) ?? NaN),
      }));
    const settings = groups(runs, ({ variant }) => variant).map(([label, own]) => ({
      label,
      own,
      ...overProblems(own, meanScore()),
    }));
    const bySetting = table(
      ['Setting', 'Mean SQPD (%)', 'Optimal', 'Mean time'],
      settings.map(({ label, own, ...sqpd }) => [
        label,
        withMargin(sqpd, 1),
        `${count(own, ({ score }) => score === 0)} of ${own.length}`,
        duration(mean(own.map(({ seconds }) => seconds))),
      ]),
    );
    const proofs =
      `The exact search proved ${count(optima, isProved)} of the ${optima.length} optima, ` +
      `in ${duration(mean(optima.map(({ seconds }) => seconds)))} on average.`;
    return {
      chart: intervalChart(
        'Mean SQPD, with 95% confidence intervals',
        groups(settings, ({ label }) => label.replace(/,.*/, '')).map(([, group]) => group),
      ),
      blocks: [bySetting, proofs, 'Mean SQPD in percent, by the factors:', breakdown(runs)],
    };
  },
};

function runsOf(design: Design): Run[] {
  const limit = BASE_SECONDS[design.crew];
  return [
    { ...design, variant: 'optimum', method: { name: 'exact' }, multiple: 1, limit: 10 },
    ...SHARES.flatMap((share) =>
      MULTIPLES.map((multiple) => ({
        ...design,
        variant: `P = ${share}%, ${multiple}t`,
        method: { name: 'paper-heuristic' as const, share },
        multiple,
        limit: multiple * limit,
      })),
    ),
    { ...design, variant: 'Taktful, beam, 1t', method: { name: 'beam' }, multiple: 1, limit },
  ];
}

function breakdown(runs: readonly Scored[]): string {
  const paper = meanScore<Scored>(({ method }) => 'share' in method);
  const atShare = (share: number) =>
    meanScore<Scored>(({ method }) => 'share' in method && method.share === share);
  const figures = [
    paper,
    (own: readonly Scored[]) => atShare(40)(own) - atShare(10)(own),
    meanScore<Scored>(({ method }) => method.name === 'beam'),
  ];
  return table(
    ['Problems', "The paper's heuristic", 'P = 40% − P = 10%', 'Taktful, beam'],
    [['All', runs] as const, ...byFactor(runs)].map(([label, own]) => [
      label,
      ...figures.map((figure) => withMargin(overProblems(own, figure), 1)),
    ]),
  );
}
