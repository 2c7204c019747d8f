import fc from 'fast-check';
import { expect, test } from 'vitest';
import { everyPlan, fewestWorkers, hasPlan, shortestCycle } from './brute-force.ts';
import { problemOf, smallProblems } from './problems.ts';

test('brute force lists each plan once', () => {
  const problem = problemOf({ a: [], b: ['a'], c: [] }, { ana: [1, 2, 3], ben: [3, 2, 1] });
  // Either worker alone, or either one first with {a}, {c}, {a, b} or {a, c}.
  expect([...everyPlan(problem)]).toHaveLength(2 + 2 * 4);
  expect(shortestCycle(problem)).toBe(3);
  expect(fewestWorkers(problem, 6)).toBe(1);
  expect(fewestWorkers(problem, 2)).toBeNull();
});

test('the generated problems have all ten kinds of rule, and many have no plan', () => {
  const problems = fc.sample(smallProblems(), { seed: 1, numRuns: 100 });
  expect(new Set(problems.flatMap(({ rules }) => rules.map(({ kind }) => kind))).size).toBe(10);
  expect(problems.filter(hasPlan).length).toBeGreaterThan(40);
  expect(problems.filter(hasPlan).length).toBeLessThan(85);
});
