import { type Problem, seededRandom } from '../../solver/index.ts';
import { everyNth, type Instance, isLarge } from '../data.ts';
import type { Measurement } from '../lab.ts';
import { keepRecord } from '../records.ts';
import { timeChart } from '../report/charts.ts';
import { duration, percent, table } from '../report/markdown.ts';
import { count, mean, percentAbove } from '../report/statistics.ts';
import type { Case, Report, Suite } from '../suite.ts';
import {
  beatsBest,
  byFamily,
  contradictionsIn,
  firstPlanSeconds,
  isProved,
  limitsKept,
  meanGap,
  reachesBest,
} from './figures.ts';

type InstanceSuite = Suite<Case & Instance, Measurement>;
type Row = Case & Instance & Measurement;

const STRETCH = 3.07;

export const quick: InstanceSuite = {
  name: 'quick',
  description: 'every 20th ALWABP instance, 1 s each',
  threads: 2,
  cases: (data) => everyNth(data.instances(), 20).map((each) => ({ ...each, limit: 1 })),
  measure: async ({ instance, limit }, lab) =>
    lab.measure({ problem: await lab.data.problem(instance) }, limit),
  report: (rows) => gapReport(rows, byFamily(rows)),
};

export const largeInOneSecond: InstanceSuite = {
  ...quick,
  name: 'large-1s',
  description: 'the 160 tonge and wee-mag instances, 1 s each',
  cases: (data) => data.instances().flatMap((each) => (isLarge(each) ? { ...each, limit: 1 } : [])),
  report: (rows) =>
    gapReport(rows, [
      ...byFamily(rows),
      ['Odd numbers', rows.filter(({ number }) => number % 2 === 1)],
      ['Even numbers', rows.filter(({ number }) => number % 2 === 0)],
    ]),
};

export const large: InstanceSuite = {
  ...largeInOneSecond,
  name: 'large',
  description: 'the 160 tonge and wee-mag instances, 5 s each',
  cases: (data) => largeInOneSecond.cases(data).map((each) => ({ ...each, limit: 5 })),
  report(rows) {
    const { blocks, contradictions } = largeInOneSecond.report(rows);
    const gap = mean(rows.map(({ ipbsMean, bestKnown }) => percentAbove(ipbsMean, bestKnown)));
    const seconds = mean(rows.map(({ ipbsSeconds }) => ipbsSeconds));
    const published =
      `Published, on other hardware: IPBS has a mean gap of ${percent(gap)} on these instances, ` +
      `in ${duration(seconds)} on average.`;
    return { blocks: [...blocks, published], contradictions, chart: gapChart(rows) };
  },
};

export const decimals: InstanceSuite = {
  name: 'decimals',
  description: `every fourth large instance with times × ${STRETCH} less 0 to 0.02 s, 5 s each`,
  threads: 2,
  cases: (data) =>
    everyNth(large.cases(data), 4).map((each) => ({
      ...each,
      lowerBound: 0,
      bestKnown: Math.round(100 * STRETCH * each.bestKnown) / 100,
    })),
  measure: async ({ instance, number, limit }, lab) =>
    lab.measure({ problem: withDecimals(await lab.data.problem(instance), number) }, limit),
  report(rows) {
    const summary = table(
      ['Instances', 'Count', `Mean gap to ${STRETCH} × best known`, 'At or below it'],
      byFamily(rows).map(([name, own]) => [
        name,
        own.length,
        meanGap(own),
        count(own, reachesBest),
      ]),
    );
    return { blocks: [summary, limitsKept(rows)], contradictions: contradictionsIn(rows) };
  },
};

export const open: InstanceSuite = {
  name: 'open',
  description: 'the 13 instances with open bounds, 2 min each; better plans go to bench/records',
  threads: 2,
  cases: (data) =>
    data
      .instances()
      .filter(({ lowerBound, bestKnown }) => lowerBound < bestKnown)
      .map((each) => ({ ...each, limit: 120 })),
  async measure(each, lab) {
    const problem = await lab.data.problem(each.instance);
    const { measurement, plan } = await lab.solve({ problem }, each.limit);
    if (plan) await keepRecord(each, plan);
    return measurement;
  },
  report(rows) {
    const results = table(
      ['Instance', '2014 bound', '2014 plan', 'Our plan', 'Found after'],
      rows.map((row) => [
        row.instance,
        row.lowerBound,
        row.bestKnown,
        beatsBest(row) ? `**${row.value ?? ''}**` : (row.value ?? 'none'),
        duration(row.trace.at(-1)?.[0] ?? NaN),
      ]),
    );
    return { blocks: [results, limitsKept(rows)], contradictions: contradictionsIn(rows) };
  },
};

function gapReport(rows: readonly Row[], parts: [string, readonly Row[]][]): Report {
  const summary = table(
    ['Instances', 'Count', 'Mean gap', 'Best known or better', 'Better', 'Proved'],
    parts
      .filter(([, own]) => own.length > 0)
      .map(([name, own]) => [
        name,
        own.length,
        meanGap(own),
        ...[reachesBest, beatsBest, isProved].map((holds) => count(own, holds)),
      ]),
  );
  const first = `The slowest first plan took ${duration(Math.max(...rows.map(firstPlanSeconds)))}.`;
  return {
    blocks: [summary, `${first} ${limitsKept(rows)}`],
    contradictions: contradictionsIn(rows),
  };
}

/** From 0.1 s, or from when every instance has a plan, to the limit. */
function gapChart(all: readonly Row[]): string {
  const rows = all.filter(({ trace }) => trace.length > 0);
  const first = Math.max(0.1, ...rows.map(firstPlanSeconds));
  const last = Math.max(...rows.map(({ limit }) => limit));
  const moments = Array.from({ length: 61 }, (_, step) => first * (last / first) ** (step / 60));
  const gapAt = (moment: number, { trace, bestKnown }: Row) =>
    percentAbove(trace.findLast(([seconds]) => seconds <= moment)?.[1] ?? NaN, bestKnown);
  return timeChart(
    'Mean gap to the best known plan, against search time',
    byFamily(rows).map(([label, own]) => ({
      label,
      points: moments.map((moment) => [moment, mean(own.map((row) => gapAt(moment, row)))]),
    })),
  );
}

/** No time grows by more than the stretch, so the stretched best known value can be reached. */
function withDecimals(problem: Problem, seed: number): Problem {
  const random = seededRandom(seed);
  const stretched = (time: number) =>
    Math.max(0, Math.round(100 * STRETCH * time) - Math.floor(3 * random())) / 100;
  const workers = problem.workers.map(({ id, times }) => ({
    id,
    times: times.map((time) => (time === null ? null : stretched(time))),
  }));
  return { ...problem, workers };
}
