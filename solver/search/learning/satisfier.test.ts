import { expect, test } from 'vitest';
import { Budget } from '../../budget.ts';
import { Satisfier } from './satisfier.ts';
import { not } from './trail.ts';

/** Each pigeon has a hole, and each hole holds one pigeon at most. */
function housePigeons(pigeons, holes) {
  const range = (length) => Array.from({ length }, (_, index) => index);
  const sits = range(pigeons).map((pigeon) =>
    range(holes).map((hole) => 2 * (pigeon * holes + hole)),
  );
  const sums = range(holes).map((hole) => sits.map((row) => ({ literal: row[hole], weight: 1 })));
  const satisfier = new Satisfier({ importances: sits.flat().map(() => 1), clauses: sits, sums });
  for (const hole of range(holes)) satisfier.limit(hole, 1);
  return { satisfier, sits };
}

function settle(satisfier) {
  const budget = new Budget({ seconds: Infinity });
  let outcome = 'OPEN';
  while (outcome === 'OPEN') outcome = satisfier.run(budget);
  return outcome;
}

test('it refutes nine pigeons in eight holes, which takes thousands of conflicts', () => {
  expect(settle(housePigeons(9, 8).satisfier)).toBe('REFUTED');
});

test('it finds every way to house six pigeons once, so it learns nothing untrue', () => {
  const { satisfier, sits } = housePigeons(6, 6);
  const ways = new Set();
  while (settle(satisfier) === 'SATISFIED') {
    const way = sits.flat().filter((literal) => satisfier.holds(literal));
    expect(way).toHaveLength(6);
    ways.add(way.join());
    satisfier.add(way.map(not));
  }
  expect(ways.size).toBe(720);
});

test('it refutes a sum that the clauses alone overfill, before any decision', () => {
  const terms = [0, 2].map((literal) => ({ literal, weight: 1 }));
  const satisfier = new Satisfier({ importances: [1, 1], clauses: [[0], [2]], sums: [terms] });
  satisfier.limit(0, 1);
  expect(settle(satisfier)).toBe('REFUTED');
});
