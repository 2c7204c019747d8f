import { type BenchmarkData, everyNth, isLarge } from '../data.ts';
import { type Lab, verified } from '../lab.ts';
import { decimal, percent, table } from '../report/markdown.ts';
import { count, mean } from '../report/statistics.ts';
import type { Case, Suite } from '../suite.ts';
import { byFamily } from './figures.ts';

interface RotationCase extends Case {
  readonly periods: number;
  readonly meanCycleTime: number;
  /** The ALWABP instance. */
  readonly source: string;
}

/** With Gurobi's variety, and whether that is proved. */
type Solved = RotationCase & { readonly reference: number; readonly proved: boolean };

interface Found {
  /** Counted here, from checked plans. It is zero without a rotation. */
  readonly variety: number;
  readonly bound: number | null;
  readonly tasks: number;
}

const LIMIT = 5;
/** Of the best known cycle time, for an instance without a row. */
const ALLOWANCE = 1.1;

export const rotation: Suite<Solved, Found> = {
  name: 'rotation',
  description: "variety beside Gurobi's, every eighth roszieg and heskia row, 5 s each",
  threads: 1,
  cases: (data) => everyNth(solvedCases(data, false), 8),
  measure,
  report(rows) {
    const share = ({ variety, reference }: Solved & Found) => (100 * variety) / reference;
    const summary = table(
      ['Rows', 'Count', "Mean share of Gurobi's", 'Lowest', 'Equal or more', 'More', 'None found'],
      byFamily(rows).map(([name, own]) => [
        name,
        own.length,
        percent(mean(own.map(share))),
        percent(Math.min(...own.map(share)), 1),
        count(own, (row) => row.variety >= row.reference),
        count(own, (row) => row.variety > row.reference),
        count(own, (row) => row.variety === 0),
      ]),
    );
    const contradictions = rows
      .filter(
        (row) =>
          (row.proved && row.variety > row.reference) || (row.bound ?? Infinity) < row.reference,
      )
      .map(({ instance, reference }) => `**${instance} contradicts Gurobi's ${reference}.**`);
    const note = `Gurobi proved ${count(rows, ({ proved }) => proved)} of these ${rows.length} optimal.`;
    return { blocks: [summary, note], contradictions };
  },
};

export const rotationOnLarge: Suite<Solved, Found> = {
  ...rotation,
  name: 'rotation-large',
  description: "variety beside Gurobi's, the tonge and wee-mag rows, 5 s each",
  cases: (data) => solvedCases(data, true),
};

export const rotationWithoutRows: Suite<RotationCase, Found> = {
  name: 'rotation-new',
  description: 'two periods within 110% of the best known cycle, where Gurobi has no row, 5 s each',
  threads: 1,
  cases(data) {
    const solved = new Set(data.rotations().map(({ instance }) => instance));
    return data
      .instances()
      .filter(({ instance }) => !solved.has(instance))
      .map(({ instance, bestKnown }) => ({
        instance,
        source: instance,
        periods: 2,
        meanCycleTime: ALLOWANCE * bestKnown,
        limit: LIMIT,
      }));
  },
  measure,
  report(rows) {
    const summary = table(
      ['Instances', 'Count', 'Rotations found', 'Mean variety', 'Without rotating', 'At most'],
      byFamily(rows).map(([name, own]) => {
        const found = own.filter(({ variety }) => variety > 0);
        const average = (figure: (row: Found) => number) => decimal(mean(found.map(figure)), 1);
        return [
          name,
          own.length,
          found.length,
          average(({ variety }) => variety),
          average(({ tasks }) => tasks),
          average(({ bound }) => bound ?? NaN),
        ];
      }),
    );
    return { blocks: [summary] };
  },
};

function solvedCases(data: BenchmarkData, large: boolean): Solved[] {
  return data
    .rotations()
    .filter((row) => isLarge(row) === large)
    .map(({ instance, periods, meanCycleTime, variety, proved }) => ({
      instance: `${instance}/${periods}x${meanCycleTime}`,
      source: instance,
      periods,
      meanCycleTime,
      reference: variety,
      proved,
      limit: LIMIT,
    }));
}

async function measure(each: RotationCase, lab: Lab): Promise<Found> {
  const { source, periods, meanCycleTime, limit } = each;
  const problem = await lab.data.problem(source);
  const found = await lab.ask(
    { kind: 'ROTATION', problem, periods, limit: { meanCycleTime } },
    limit,
  );
  const plans = found.periods.map(({ stations }) => verified(problem, stations));
  const isTooSlow = mean(plans.map(({ cycleTime }) => cycleTime)) > meanCycleTime + 1e-6;
  if (plans.length > 0 && (plans.length !== periods || isTooSlow)) {
    throw new Error(`This is not ${periods} periods with a mean of at most ${meanCycleTime} s.`);
  }
  const pairs = plans
    .flatMap(({ stations }) => stations)
    .flatMap(({ workers, tasks }) => tasks.map((task) => `${workers.join()} ${task}`));
  return { variety: new Set(pairs).size, bound: found.varietyBound, tasks: problem.tasks.length };
}
