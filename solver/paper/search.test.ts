import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../budget.ts';
import { checkPlan } from '../checker/index.ts';
import { fewestWorkers, shortestCycle } from '../testing/brute-force.ts';
import { forAll, problemOf } from '../testing/problems.ts';
import { PAPER_VARIANTS } from './method.ts';
import { searchByPaper } from './search.ts';
import { paperProblems } from './testing/problems.ts';

function search(problem, method, { cycleTime, ...control } = {}) {
  const budget = new Budget({ seconds: Infinity, ...control });
  return { ...searchByPaper(problem, method, cycleTime, budget), nodes: budget.work };
}

function checked(problem, stations) {
  const { violations, plan } = checkPlan(problem, stations);
  expect(violations).toEqual([]);
  return plan;
}

/** Every strategy in both directions. One pair of rules will do, since rules only order the nodes. */
const variantSets = fc
  .noBias(fc.constantFrom(...PAPER_VARIANTS))
  .map(({ selection, tie }) =>
    PAPER_VARIANTS.filter((variant) => variant.selection === selection && variant.tie === tie),
  );

describe('the branch and bound', () => {
  it('has 36 different variants', () => {
    expect(new Set(PAPER_VARIANTS.map((variant) => JSON.stringify(variant))).size).toBe(36);
  });

  it('finds the shortest cycle, or that there is none, in every variant', () => {
    forAll(fc.tuple(paperProblems, variantSets), 120, ([problem, variants]) => {
      const optimum = shortestCycle(problem) ?? Infinity;
      for (const variant of variants) {
        const { stations, best, bound } = search(problem, variant);
        expect([best, bound]).toEqual([optimum, optimum]);
        if (stations) expect(checked(problem, stations).cycleTime).toBe(optimum);
      }
    });
  });

  it('finds the fewest workers within a cycle time, in every variant', () => {
    forAll(
      fc.tuple(paperProblems, variantSets, fc.constantFrom(0, 5, 7.25, 12)),
      120,
      ([problem, variants, cycleTime]) => {
        const optimum = fewestWorkers(problem, cycleTime) ?? Infinity;
        for (const variant of variants) {
          const { stations, best, bound } = search(problem, variant, { cycleTime });
          expect([best, bound]).toEqual([optimum, optimum]);
          if (!stations) continue;
          const plan = checked({ ...problem, everyoneWorks: false }, stations);
          expect(plan.cycleTime).toBeLessThanOrEqual(cycleTime);
          expect(plan.stations).toHaveLength(optimum);
        }
      },
    );
  });

  it('counts each generated node once', () => {
    // C starts at 2. Node 0 opens a station for a with w0 (w1 is too slow), which has no room for
    // b, so that a second station opens with w1: three nodes in all.
    const problem = problemOf({ a: [], b: ['a'] }, { w0: [2, 2], w1: [3, 2] });
    const method = { name: 'paper-exact', direction: 'FORWARD' };
    expect(search(problem, method)).toMatchObject({ best: 2, nodes: 3 });
  });

  it('generates the same nodes in every strategy when a cycle time has no plan', () => {
    const problem = problemOf(
      { a: [], b: [], c: ['a'], d: ['b'], e: [] },
      { w0: [4, 4, 4, 4, 4], w1: [4, 4, 4, 4, 4], w2: [4, 4, 4, 4, 4] },
    );
    const runs = ['DFSC', 'BFS', 'MLB'].map((strategy) =>
      search(problem, { name: 'paper-exact', strategy }, { cycleTime: 7 }),
    );
    expect(runs[0]).toMatchObject({ bound: Infinity, stations: null });
    expect(runs[0].nodes).toBeGreaterThan(1);
    expect(runs).toEqual([runs[0], runs[0], runs[0]]);
  });

  it('gives up with a true bound, instead of filling the memory', () => {
    const tasks = Object.fromEntries(Array.from({ length: 40 }, (_, task) => [`t${task}`, []]));
    const times = Array(40).fill(1);
    const result = search(problemOf(tasks, { w0: times, w1: times }), {
      name: 'paper-exact',
      strategy: 'BFS',
    });
    expect(result).toMatchObject({ stations: null, best: Infinity, bound: 20 });
  });
});

describe('the multipass heuristic', () => {
  const methods = fc.record({
    name: fc.constant('paper-heuristic'),
    direction: fc.constantFrom('FORWARD', 'BACKWARD'),
    share: fc.constantFrom(10, 40),
  });

  it('gives valid plans and true bounds, and mostly the optimum on small lines', () => {
    let [possible, reached] = [0, 0];
    forAll(fc.tuple(paperProblems, methods), 150, ([problem, method]) => {
      const optimum = shortestCycle(problem) ?? Infinity;
      const { stations, best, bound } = search(problem, method, { workLimit: 2000 });
      expect(bound).toBeLessThanOrEqual(optimum);
      if (stations) expect(checked(problem, stations).cycleTime).toBe(best);
      if (optimum < Infinity) possible++;
      if (stations && best === optimum) reached++;
    });
    expect(reached / possible).toBeGreaterThan(0.7);
  });

  it('repeats a run from its seed', () => {
    forAll(fc.tuple(paperProblems, methods), 10, ([problem, method]) => {
      const run = () => search(problem, method, { workLimit: 500, seed: 7 });
      expect(run()).toEqual(run());
    });
  });
});
