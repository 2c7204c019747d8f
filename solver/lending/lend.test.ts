import fc from 'fast-check';
import { expect, it } from 'vitest';
import { answer } from '../answer.ts';
import { checkPlan } from '../checker/index.ts';
import { shortestCycle } from '../testing/brute-force.ts';
import { forAll, problemOf, smallProblems } from '../testing/problems.ts';

const lend = (lines, { pinned = [], tolerance, ...control } = {}) =>
  answer({ kind: 'LENDING', lines, pinned, tolerance }, { seconds: Infinity, ...control });

/** Three lines that share four people, each of whom belongs to one line or to none. */
const centres = fc
  .record({
    problems: fc.array(smallProblems({ maxTasks: 3, maxRules: 1 }), { minLength: 3, maxLength: 3 }),
    targets: fc.array(fc.constantFrom(null, 2, 4.5, 8), { minLength: 3, maxLength: 3 }),
    homes: fc.array(fc.constantFrom(0, 0, 1, 2, null), { minLength: 4, maxLength: 4 }),
    pinned: fc.subarray(['w0', 'w1']),
  })
  .map(({ problems, targets, homes, pinned }) => ({
    pinned,
    lines: problems.map((problem, line) => ({
      id: `line ${line}`,
      problem: { ...problem, workers: problem.workers.filter((_, w) => homes[w] === line) },
      guests: problem.workers.filter((_, w) => homes[w] !== line),
      targetCycleTime: targets[line],
    })),
  }));

function afterLoans({ id, problem, guests }, loans) {
  const stays = (worker) => !loans.some((loan) => loan.worker === worker.id);
  const comes = (worker) => loans.some((loan) => loan.worker === worker.id && loan.to === id);
  return { ...problem, workers: [...problem.workers.filter(stays), ...guests.filter(comes)] };
}

function everySetOfLoans(lines, pinned) {
  const hasTimesOn = (worker) => (line) =>
    line.guests.some(({ id, times }) => id === worker && times.some((time) => time !== null));
  return ['w0', 'w1', 'w2', 'w3']
    .filter((worker) => !pinned.includes(worker))
    .map((worker) => lines.filter(hasTimesOn(worker)).map(({ id }) => [{ worker, to: id }]))
    .reduce((sets, own) => sets.flatMap((set) => [[], ...own].map((l) => [...set, ...l])), [[]]);
}

function meritOf(lines, loans) {
  const shares = lines.flatMap((line) => {
    const cycleTime = shortestCycle(afterLoans(line, loans));
    return cycleTime === null ? [] : [(line.targetCycleTime ?? Infinity) / cycleTime];
  });
  return { running: shares.length, lowest: Math.min(1, ...shares), loans: loans.length };
}

it('runs the most lines, at the highest lowest share, with the fewest loans', () => {
  let withSeveralLoans = 0;
  forAll(fc.tuple(centres, fc.constantFrom(0, 0, 30)), 100, ([{ lines, pinned }, tolerance]) => {
    const merits = everySetOfLoans(lines, pinned)
      .map((loans) => meritOf(lines, loans))
      .sort((a, b) => b.running - a.running || b.lowest - a.lowest || a.loans - b.loans);
    const [{ running, lowest }] = merits;
    const [best] = merits
      .filter((each) => each.running === running && each.lowest >= lowest * (1 - tolerance / 100))
      .sort((a, b) => a.loans - b.loans);
    const result = lend(lines, { pinned, tolerance });
    expect(meritOf(lines, result.loans)).toEqual(best);
    expect(result.status).toBe('OPTIMAL');
    result.lines.forEach(({ before, after, plan }, index) => {
      const problem = afterLoans(lines[index], result.loans);
      expect(before).toBe(shortestCycle(lines[index].problem));
      expect(after).toBe(shortestCycle(problem));
      if (plan) expect(checkPlan(problem, plan.stations).violations).toEqual([]);
    });
    if (result.loans.length > 1) withSeveralLoans++;
  });
  expect(withSeveralLoans).toBeGreaterThan(10);
});

const lineOf = (id, own, guests, targetCycleTime = null) => ({
  id,
  problem: problemOf({ a: [], b: ['a'] }, own),
  guests: problemOf({}, guests).workers,
  targetCycleTime,
});

it('saves a loan that gains less than the tolerance', () => {
  const lines = [lineOf('lamps', { ana: [1, 99] }, { ben: [1, null] }, 50)];
  expect(lend(lines).loans).toEqual([{ worker: 'ben', from: null, to: 'lamps' }]);
  expect(lend(lines, { tolerance: 2 }).loans).toEqual([]);
});

it('refills a line that gives away its only worker', () => {
  const { loans } = lend([
    lineOf('lamps', {}, { ana: [1, 1] }),
    lineOf('fans', { ana: [1, 1] }, { ben: [1, 1] }),
    lineOf('plugs', { ben: [1, 1], eva: [1, 1] }, {}),
  ]);
  expect(loans).toEqual([
    { worker: 'ana', from: 'fans', to: 'lamps' },
    { worker: 'ben', from: 'plugs', to: 'fans' },
  ]);
});

it('lends nobody, and claims no proof, when it has no time', () => {
  const lines = [lineOf('lamps', {}, { ana: [1, 1] })];
  expect(lend(lines, { seconds: 0 })).toMatchObject({ status: 'FEASIBLE', loans: [] });
});

it('refuses a worker who is on two lines', () => {
  const lines = ['lamps', 'fans'].map((id) => lineOf(id, { ana: [1, 1] }, {}));
  expect(() => lend(lines)).toThrow('Worker "ana" is on more than one line.');
});
