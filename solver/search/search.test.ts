import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countChanges } from '../model/changes.ts';
import { everyPlan, fewestWorkers, shortestCycle, workersIn } from '../testing/brute-force.ts';
import { forAll, formerStations, smallProblems } from '../testing/problems.ts';
import { search } from './index.ts';

const control = { seconds: Infinity, workLimit: 1e7 };

describe.each([1, 2, 3])('with up to %i at a station', (workersPerStation) => {
  const problems = smallProblems({ workersPerStation });

  test('the shortest cycle', () => {
    forAll(problems, 50, (problem) => {
      const best = shortestCycle(problem);
      const { status, plan } = search({ kind: 'PLAN', problem }, control);
      expect(status).toBe(best === null ? 'INFEASIBLE' : 'OPTIMAL');
      if (plan) expect(plan.cycleTime).toBeCloseTo(best, 8);
    });
  });

  test('the fewest workers', () => {
    forAll(fc.tuple(problems, fc.constantFrom(0, 4, 7.5, 12, 20)), 30, ([problem, cycleTime]) => {
      const best = fewestWorkers(problem, cycleTime);
      const { status, plan } = search({ kind: 'PLAN', problem, cycleTime }, control);
      expect(status).toBe(best === null ? 'INFEASIBLE' : 'OPTIMAL');
      if (plan) expect(workersIn(plan)).toBe(best);
    });
  });

  test('the fewest changes', () => {
    const cases = problems.chain((problem) =>
      fc.tuple(fc.constant(problem), formerStations(problem), fc.constantFrom(0, 25, 100)),
    );
    forAll(cases, 20, ([problem, from, tolerance]) => {
      const plans = [
        ...everyPlan(
          problem,
          from.map(({ number }) => number),
        ),
      ];
      const { status, plan } = search(
        { kind: 'PLAN', problem, routine: { from, tolerance } },
        control,
      );
      expect(status).toBe(plans.length === 0 ? 'INFEASIBLE' : 'OPTIMAL');
      if (!plan) return;
      const limit = Math.min(...plans.map((p) => p.cycleTime)) * (1 + tolerance / 100) + 1e-9;
      const [best] = plans
        .filter((p) => p.cycleTime <= limit)
        .map((p) => countChanges(problem, from, p.stations))
        .sort((a, b) => a.tasks - b.tasks || a.seats - b.seats);
      expect(countChanges(problem, from, plan.stations)).toEqual(best);
      expect(plan.cycleTime).toBeLessThanOrEqual(limit);
    });
  });
});
