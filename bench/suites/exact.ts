import { type Instance, isLarge } from '../data.ts';
import type { Measurement } from '../lab.ts';
import { duration, percent, table } from '../report/markdown.ts';
import { count, mean, median, percentAbove } from '../report/statistics.ts';
import type { Case, Suite } from '../suite.ts';
import { byFamily, contradictionsIn, isProved, limitsKept, meanGap } from './figures.ts';

type InstanceSuite = Suite<Case & Instance, Measurement>;

export const small: InstanceSuite = {
  name: 'small',
  description: 'proofs of the 160 roszieg and heskia instances',
  threads: 2,
  cases: (data) =>
    data.instances().flatMap((each) => (isLarge(each) ? [] : { ...each, limit: 10 })),
  measure: async ({ instance, limit }, lab) =>
    lab.measure({ problem: await lab.data.problem(instance), method: { name: 'exact' } }, limit),
  report(rows) {
    const summary = table(
      ['Instances', 'Count', 'Proved', 'Median', 'Slowest', 'Median in 2014 (other hardware)'],
      byFamily(rows).map(([name, own]) => [
        name,
        own.length,
        count(own, isProved),
        duration(median(own.map(({ seconds }) => seconds))),
        duration(Math.max(...own.map(({ seconds }) => seconds))),
        duration(median(own.map(({ proofSeconds }) => proofSeconds))),
      ]),
    );
    return { blocks: [summary, limitsKept(rows)], contradictions: contradictionsIn(rows) };
  },
};

export const proofs: InstanceSuite = {
  ...small,
  name: 'proofs',
  description: 'proofs of tonge and wee-mag 1, 5, 9 … 77, 60 s each',
  cases: (data) =>
    data
      .instances()
      .filter((each) => isLarge(each) && each.number % 4 === 1)
      .map((each) => ({ ...each, limit: 60 })),
  report(rows) {
    const summary = table(
      [
        'Instances',
        'Count',
        'Proved',
        'Median proof',
        'Mean gap',
        'Unproved: plan above bound',
        'Proved in 60 s in 2014 (other hardware)',
      ],
      byFamily(rows).map(([name, own]) => [
        name,
        own.length,
        count(own, isProved),
        duration(median(own.filter(isProved).map(({ seconds }) => seconds))),
        meanGap(own),
        percent(mean(own.filter((row) => !isProved(row)).map(aboveBound)), 1),
        count(own, ({ proofSeconds, limit }) => proofSeconds <= limit),
      ]),
    );
    return { blocks: [summary, limitsKept(rows)], contradictions: contradictionsIn(rows) };
  },
};

export const endurance: InstanceSuite = {
  ...small,
  name: 'endurance',
  description: 'the memory of one exact run of 10 min, on the first instance with open bounds',
  cases: (data) =>
    data
      .instances()
      .filter(({ lowerBound, bestKnown }) => lowerBound < bestKnown)
      .slice(0, 1)
      .map((each) => ({ ...each, limit: 600 })),
  report(rows) {
    const results = table(
      ['Instance', 'Plan', 'Bound', 'Time'],
      rows.map(({ instance, value, bound, seconds }) => [
        instance,
        value ?? 'none',
        bound ?? 'none',
        duration(seconds),
      ]),
    );
    return { blocks: [results, limitsKept(rows)], contradictions: contradictionsIn(rows) };
  },
};

function aboveBound({ value, bound }: Measurement): number {
  return percentAbove(value ?? NaN, bound ?? NaN);
}
