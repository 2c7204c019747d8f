import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { paperProblems } from '../../solver/paper/testing/problems.ts';
import { shortestCycle } from '../../solver/testing/brute-force.ts';
import { forAll, problemOf } from '../../solver/testing/problems.ts';
import { writeIntegerProgram } from './integer-program.ts';

const highs = await loadHighs();

function optimumOf(problem) {
  const { Status, ObjectiveValue } = highs.solve(writeIntegerProgram(problem));
  expect(['Optimal', 'Infeasible']).toContain(Status);
  return Status === 'Optimal' ? Math.abs(Math.round(ObjectiveValue * 100) / 100) : null;
}

it('has the optimum of brute force, as HiGHS solves it', () => {
  forAll(paperProblems, 80, (problem) => expect(optimumOf(problem)).toBe(shortestCycle(problem)));
});

it('keeps any name inside its comment', () => {
  const problem = problemOf({ 'a\nEnd': [], '=1+1': ['a\nEnd'] }, { 'Zoë: "Z"': [1.25, 2] });
  expect(optimumOf(problem)).toBe(3.25);
});

it('needs no variables for the empty places before a distant fixed station', () => {
  const rules = [{ kind: 'AT_STATION', worker: 'w0', station: 500 }];
  const problem = problemOf({ a: [], b: ['a'] }, { w0: [1, 5], w1: [5, 1] }, { rules });
  expect(writeIntegerProgram(problem)).not.toContain('y_250_');
  expect(optimumOf(problem)).toBe(1);
});

it('refuses a rule that the model lacks', () => {
  const rules = [{ kind: 'MAX_TASKS', worker: 'w0', count: 1 }];
  const problem = problemOf({ a: [] }, { w0: [1] }, { rules });
  expect(() => writeIntegerProgram(problem)).toThrow('no rules of the kind MAX_TASKS');
});

it('refuses a program that is too large to write', () => {
  const named = (count, value) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [index, value]));
  const problem = problemOf(named(200, []), named(100, Array(200).fill(1)));
  expect(() => writeIntegerProgram(problem)).toThrow('about 2000000 variables');
});
