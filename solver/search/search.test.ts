import { describe, expect, test } from 'vitest';
import { checkPlan } from '../checker/index.ts';
import { countChanges } from '../model/changes.ts';
import { generatedLine, rulesKeptBy } from '../testing/lines.ts';
import { problemOf } from '../testing/problems.ts';
import { search, steadiest } from './index.ts';

const work = (workLimit, rest = {}) => ({ seconds: Infinity, workLimit, ...rest });
const ask = (problem, control, rest = {}) => search({ kind: 'PLAN', problem, ...rest }, control);
const large = generatedLine(60, 14, 1);

describe('a search that is stopped', () => {
  test('repeats exactly with the same seed and work limit', () => {
    const [first, second] = [1, 2].map(() => ask(large, work(4e5, { seed: 7 })));
    expect(first.status).toBe('FEASIBLE');
    expect({ ...second, seconds: 0 }).toEqual({ ...first, seconds: 0 });
  });

  test('is not disturbed by searches that its own callback starts', () => {
    const other = generatedLine(12, 4, 2);
    const isCancelled = () => ask(other, work(500)).plan === null;
    const [alone, interrupted] = [{}, { isCancelled }].map((rest) => ask(large, work(1e5, rest)));
    expect({ ...interrupted, seconds: 0 }).toEqual({ ...alone, seconds: 0 });
  });

  test('reports ever better plans and bounds, and returns the last', () => {
    const reports = [];
    const result = ask(large, work(1e5, { onProgress: (progress) => reports.push(progress) }));
    const values = reports.flatMap(({ best }) => best ?? []);
    const bounds = reports.map(({ bound }) => bound);
    expect(new Set(values).size).toBeGreaterThan(1);
    expect(values).toEqual(values.toSorted((a, b) => b - a));
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    expect(reports.at(-1)).toMatchObject({ plan: result.plan, bound: result.lowerBound });
    expect(result.lowerBound).toBeLessThan(result.plan.cycleTime);
  });

  test('returns its first plan when it is cancelled there', () => {
    let first = null;
    const onProgress = ({ plan }) => (first ??= plan);
    const result = ask(large, { seconds: Infinity, onProgress, isCancelled: () => first !== null });
    expect(result).toMatchObject({ status: 'FEASIBLE', plan: first });
  });

  test('does not call running out of time impossible', () => {
    expect(ask(large, { seconds: 0 })).toMatchObject({ status: 'UNKNOWN', plan: null });
  });

  test('keeps a valid start, and ignores one that is not', () => {
    const { plan } = ask(large, work(5e4));
    expect(ask(large, { seconds: 0 }, { start: plan.stations }).plan).toEqual(plan);
    expect(ask(large, { seconds: 0 }, { start: plan.stations.slice(1) }).plan).toBeNull();
  });
});

describe('rules', () => {
  test.each([1, 2, 3])('ten of them on 18 tasks and 7 workers are soon proved (%i)', (seed) => {
    const line = { ...generatedLine(18, 7, seed), everyoneWorks: true };
    const rules = rulesKeptBy(ask(line, work(3e3)).plan, seed);
    expect(ask({ ...line, rules }, work(1e6)).status).toBe('OPTIMAL');
  });

  test.each([1, 2, 3])('ten of them on a large line soon get a plan (%i)', (seed) => {
    const line = { ...generatedLine(90, 35, seed), everyoneWorks: true };
    const rules = rulesKeptBy(ask(line, work(2e5)).plan, seed);
    expect(ask({ ...line, rules }, work(5e5)).plan).not.toBeNull();
  });

  test('two workers who both need an end get one each', () => {
    const line = generatedLine(70, 33, 4);
    const rules = ['w1', 'w2'].map((worker) => ({
      kind: 'AT_STATION',
      worker,
      station: 'EITHER_END',
    }));
    const { stations } = ask({ ...line, rules }, work(2e5)).plan;
    expect([...stations[0].workers, ...stations.at(-1).workers].sort()).toEqual(['w1', 'w2']);
  });

  test.each([6, 2 ** 40])('places stay empty only ahead of a machine at place %i', (station) => {
    const times = [5, 5, 5];
    const problem = problemOf(
      { a: [], b: ['a'], c: ['b'] },
      { ana: times, ben: times, eva: times },
      { rules: [{ kind: 'TASK_AT_STATION', task: 'b', station }] },
    );
    const { stations } = ask(problem, work(1e5)).plan;
    expect(stations.map(({ number }) => number)).toEqual([1, station, station + 1]);
  });
});

test('a line without tasks has an empty plan, unless somebody must work', () => {
  const problem = problemOf({}, { ana: [] });
  expect(ask(problem, work(1e3))).toMatchObject({ status: 'OPTIMAL', plan: { stations: [] } });
  expect(ask({ ...problem, everyoneWorks: true }, work(1e3)).status).toBe('INFEASIBLE');
});

test('two workers share a task that is longer than the rest of a large line allows', () => {
  const workers = large.workers.map(({ id, times }) => ({ id, times: times.with(30, 300) }));
  const problem = { ...large, workers, workersPerStation: 2 };
  const { plan } = ask(problem, work(1e6));
  expect(checkPlan(problem, plan.stations).violations).toEqual([]);
  expect(plan.cycleTime).toBeLessThan(200);
});

describe('the steadiest plan', () => {
  const from = ask(large, work(1e5)).plan.stations;

  test('is the routine itself while that is within the tolerance', () => {
    const result = ask(large, work(2e5), { routine: { from, tolerance: 20 } });
    expect(result).toMatchObject({ changes: 0, plan: { stations: from } });
  });

  test('changes far fewer hands than the fastest when a worker is away', () => {
    const problem = { ...large, workers: large.workers.slice(1) };
    const fastest = ask(problem, work(1e5));
    const { plan, changes, status } = steadiest(
      problem,
      fastest,
      { from, tolerance: 10 },
      work(4e5),
    );
    expect(status).toBe('FEASIBLE');
    expect(plan.cycleTime).toBeLessThanOrEqual(1.1 * fastest.plan.cycleTime);
    expect(changes).toBeLessThan(0.7 * countChanges(problem, from, fastest.plan.stations).tasks);
  });
});

test('identical workers get a near-even plan at once, where one task opens many small ones', () => {
  const tasks = generatedLine(100, 1, 5).tasks.map(({ id, after }, index) => ({
    id,
    after: index > 0 && index < 50 ? ['t0'] : after,
  }));
  const times = tasks.map((_, index) => 5 + ((index * 37) % 90));
  const workers = Array.from({ length: 12 }, (_, index) => ({ id: `w${index}`, times }));
  const { plan, lowerBound } = ask({ ...large, tasks, workers }, work(5e5));
  expect(plan.cycleTime).toBeLessThan(1.05 * lowerBound);
});
