import { expect, it } from 'vitest';
import { answer } from '../answer.ts';
import { checkPlan } from '../checker/index.ts';
import { everyPlan, workersIn } from '../testing/brute-force.ts';
import { forAll, problemOf, smallProblems } from '../testing/problems.ts';

const compare = (problem, control = { seconds: Infinity }) =>
  answer({ kind: 'CREW_SIZES', problem }, control).sizes;

it.each([1, 2])('proves the shortest cycle of each size, %i to a station', (workersPerStation) => {
  forAll(smallProblems({ maxTasks: 4, workersPerStation }), 100, (problem) => {
    const free = { ...problem, everyoneWorks: false };
    const plans = [...everyPlan(free)].sort((a, b) => a.cycleTime - b.cycleTime);
    const sizes = compare(problem);
    expect(sizes.map(({ size }) => size)).toEqual(problem.workers.map((_, index) => index + 1));
    for (const { size, status, plan, workers } of sizes) {
      const best = plans.find((each) => workersIn(each) <= size);
      expect(status).toBe(best ? 'OPTIMAL' : 'INFEASIBLE');
      if (!best) continue;
      expect(plan.cycleTime).toBeCloseTo(best.cycleTime, 5);
      expect(checkPlan(free, plan.stations).violations).toEqual([]);
      expect(workers.length).toBeLessThanOrEqual(size);
    }
  });
});

const lamp = problemOf({ a: [], b: ['a'] }, { ana: [4, 5], ben: [6, 4], eva: [9, 9] });

it('names the people, and adds nobody who would not help', () => {
  expect(compare(lamp).map(({ workers, plan }) => [workers, plan.cycleTime])).toEqual([
    [['ana'], 9],
    [['ana', 'ben'], 4],
    [['ana', 'ben'], 4],
  ]);
});

it('does not call a lack of time impossible', () => {
  expect(compare(lamp, { seconds: 0 }).map(({ status }) => status)).not.toContain('INFEASIBLE');
});
