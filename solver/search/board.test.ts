import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchAlone } from '../testing/alone.ts';
import { forAll, problemOf, smallProblems } from '../testing/problems.ts';
import { Board } from './board.ts';
import { Quest } from './quest.ts';

test('a plan and its proof reach another thread unchanged', () => {
  const aim = { objective: 'cycle' };
  forAll(fc.oneof(smallProblems(), smallProblems({ workersPerStation: 2 })), 60, (problem) => {
    const [finder, other] = [searchAlone('beam', problem, aim), new Quest(problem, aim)];
    const board = Board.for(finder.incumbent.line, true);
    board.exchange(finder.incumbent);
    new Board(board.memory).exchange(other.incumbent);
    expect(other.best).toEqual(finder.best);
    expect(other.incumbent.isProved).toBe(true);
  });
});

test('each thread reads the notes of the others once, or not at all if it falls far behind', () => {
  const { incumbent } = new Quest(problemOf({ a: [] }, { ana: [1] }), { objective: 'cycle' });
  const one = Board.for(incumbent.line, true);
  const other = new Board(one.memory);
  const long = Array.from({ length: 25_000 }, (_, index) => index);
  for (let round = 0; round < 4; round++) {
    one.trade(incumbent, [long, [round]]);
    expect(other.trade(incumbent, [[7, 8]])).toEqual([long, [round]]);
    expect(one.trade(incumbent, [])).toEqual([[7, 8]]);
  }
  one.trade(incumbent, [long, long, long]);
  expect(other.trade(incumbent, [])).toEqual([]);
});
