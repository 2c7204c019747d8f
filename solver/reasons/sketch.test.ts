import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../solve.ts';
import { hasPlan } from '../testing/brute-force.ts';
import { forAll, problemOf, smallProblems } from '../testing/problems.ts';
import { groupsOf, sketchOf } from './sketch.ts';

it('has a plan whenever the line has one', () => {
  const problems = [1, 2].map((workersPerStation) =>
    smallProblems({ maxWorkers: 4, maxRules: 6, workersPerStation }),
  );
  let refuted = 0;
  forAll(fc.oneof(...problems), 200, (problem) => {
    for (const rules of groupsOf(problem)) {
      const question = { kind: 'PLAN', problem: sketchOf(problem, rules), explain: false };
      if (solve(question, { seconds: Infinity }).plan) continue;
      expect(hasPlan(problem)).toBe(false);
      refuted++;
    }
  });
  expect(refuted).toBeGreaterThan(5);
});

const range = (count) => [...Array(count).keys()];
const largeLine = (rules) =>
  problemOf(
    Object.fromEntries(range(60).map((task) => [`t${task}`, task < 6 ? [] : [`t${task - 6}`]])),
    Object.fromEntries(
      range(16).map((w) => [`w${w}`, range(60).map((t) => 1 + ((w * t + w) % 17))]),
    ),
    { rules },
  );
const nextTo = (a, b) => ({ kind: 'NEXT_TO', workers: [`w${a}`, `w${b}`] });
const seat = (worker, station) => ({ kind: 'AT_STATION', worker: `w${worker}`, station });
const machine = (task, station) => ({ kind: 'TASK_AT_STATION', task: `t${task}`, station });

it.each([
  ['two neighbours at an end', [seat(1, 'EITHER_END'), nextTo(1, 2), nextTo(1, 3)]],
  ['three neighbours of one person', [nextTo(1, 2), nextTo(1, 3), nextTo(1, 4)]],
  ['two people on one seat', [seat(1, 9), seat(2, 9)]],
  ['machines in the wrong order', [machine(30, 9), machine(42, 8)]],
])('names the conflict of %s on a large line', (_, conflicting) => {
  const problem = largeLine([...conflicting, nextTo(10, 11), seat(12, 'MIDDLE')]);
  const { conflict } = solve({ kind: 'PLAN', problem }, { seconds: Infinity, workLimit: 1e6 });
  expect(conflict).toMatchObject({ rules: range(conflicting.length), minimal: true });
});
