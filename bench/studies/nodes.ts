import { DIRECTIONS, type Method, PAPER_VARIANTS, STRATEGIES } from '../../solver/index.ts';
import type { Measurement } from '../lab.ts';
import { intervalChart } from '../report/charts.ts';
import { decimal, duration, table } from '../report/markdown.ts';
import { count, groups, mean, median, percentAbove } from '../report/statistics.ts';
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

type Run = Case & Design & { readonly method: Method };
type Row = Run & Measurement;
type Variant = (typeof PAPER_VARIANTS)[number];
/** A run of one of the 36 variants, with its NPI as the score. */
type Scored = Row & Variant & { readonly score: number };

const DIRECTION_NAMES = { FORWARD: 'Forwards', BACKWARD: 'Backwards' };
const RULE_NAMES = {
  SHORTEST_TASK: 'time',
  MOST_SUCCESSORS: 'successors',
  FASTEST_WORKER: 'worker',
};
const OUR_METHODS: readonly Method[] = [{ name: 'beam' }, { name: 'exact' }];

/** The three parameters of a procedure. Each names the level that a variant has. */
const PARAMETERS: readonly ((variant: Variant) => string)[] = [
  ({ strategy }) => strategy,
  ({ direction }) => DIRECTION_NAMES[direction],
  ({ selection, tie }) => `By ${RULE_NAMES[selection]}, then ${RULE_NAMES[tie]}`,
];

/** Section 5 of the paper. NPI is a variant's nodes above the fewest of any variant, in percent. */
export const nodeStudy: Suite<Run, Measurement> = {
  name: 'study-nodes',
  description: "NPI of the paper's 36 branch and bound variants on 40 Jackson problems",
  threads: 1,
  cases: () =>
    DESIGNS.flatMap((design) =>
      [...PAPER_VARIANTS, ...OUR_METHODS].map((method) => ({
        ...design,
        method,
        variant: Object.values(method).join(' '),
        limit: 10,
      })),
    ),
  measure: async (run, lab) =>
    lab.measure(
      { problem: await studyProblem('JACKSON', run, lab.data), method: run.method },
      run.limit,
    ),
  report(rows) {
    const runs = scored(rows);
    const levels = PARAMETERS.map((levelOf) =>
      groups(runs, levelOf).map(([label, own]) => ({
        label,
        own,
        ...overProblems(own, meanScore()),
      })),
    );
    const byLevel = table(
      ['Level', 'Mean NPI (%)', 'Median NPI (%)', 'Mean nodes'],
      levels
        .flat()
        .map(({ label, own, ...npi }) => [
          label,
          withMargin(npi, 0),
          decimal(median(own.map(({ score }) => score)), 0),
          decimal(mean(own.map(({ nodes }) => nodes)), 0),
        ]),
    );
    return {
      chart: intervalChart('Mean NPI, with 95% confidence intervals', levels),
      blocks: [
        byLevel,
        'Differences in mean NPI, paired by problem:',
        differences(runs),
        'Our own searches on the same problems:',
        beside(rows),
      ],
      contradictions: groups(rows, ({ instance }) => instance)
        .filter(([, own]) => !own.every((row) => isProved(row) && row.value === own[0]?.value))
        .map(([instance]) => `**${instance}: not every method proved the same optimum.**`),
    };
  },
};

function scored(rows: readonly Row[]): Scored[] {
  const variants = rows.flatMap((row) =>
    row.method.name === 'paper-exact' ? { ...row, ...(row.method as Variant) } : [],
  );
  return groups(variants, ({ instance }) => instance).flatMap(([, own]) => {
    const fewest = Math.min(...own.map(({ nodes }) => nodes));
    return own.map((run) => ({ ...run, score: percentAbove(run.nodes, fewest) }));
  });
}

function differences(runs: readonly Scored[]): string {
  const [depthFirst, ...others] = STRATEGIES;
  const [forwards, backwards] = DIRECTIONS;
  const between = (key: 'strategy' | 'direction' | 'selection', a: string, b: string) => {
    const at = (level: string) => meanScore<Scored>((run) => run[key] === level);
    return (own: readonly Scored[]) => at(a)(own) - at(b)(own);
  };
  const contrasts = [
    ...others.map((other) => [`${other} − DFSC`, between('strategy', other, depthFirst)] as const),
    ['Forwards − backwards', between('direction', forwards, backwards)] as const,
    ['By successors − by time', between('selection', 'MOST_SUCCESSORS', 'SHORTEST_TASK')] as const,
    ['By worker − by time', between('selection', 'FASTEST_WORKER', 'SHORTEST_TASK')] as const,
  ];
  return table(
    ['Problems', ...contrasts.map(([label]) => label)],
    [['All', runs] as const, ...byFactor(runs)].map(([label, own]) => [
      label,
      ...contrasts.map(([, figure]) => withMargin(overProblems(own, figure), 0)),
    ]),
  );
}

function beside(rows: readonly Row[]): string {
  const nameOf = ({ method }: Row) =>
    method.name === 'paper-exact'
      ? `The paper's ${method.strategy ?? ''}`
      : `Taktful, ${method.name}`;
  return table(
    ['Method', 'Runs proved', 'Median time', 'Mean time'],
    groups(rows, nameOf).map(([name, own]) => [
      name,
      `${count(own, isProved)} of ${own.length}`,
      ...[median, mean].map((average) => duration(average(own.map(({ seconds }) => seconds)))),
    ]),
  );
}
