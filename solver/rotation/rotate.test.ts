import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answer } from '../answer.ts';
import { Budget } from '../budget.ts';
import { checkPlan } from '../checker/index.ts';
import { everyPlan } from '../testing/brute-force.ts';
import { forAll, problemOf, smallProblems } from '../testing/problems.ts';
import { exhaust } from './exhaustive.ts';
import { improve } from './improvement.ts';
import { Inspector } from './inspector.ts';
import { rotationLine } from './line.ts';
import { RotationRecord, seated } from './record.ts';
import { placesOf } from './seating.ts';

const rotate = (problem, periods, limit, control = {}) =>
  answer({ kind: 'ROTATION', problem, periods, limit }, { seconds: Infinity, ...control });

const pairsOf = ({ stations }) =>
  stations.flatMap(({ workers, tasks }) => workers.flatMap((w) => tasks.map((t) => `${w} ${t}`)));

/** Tries every plan in every period, keeping the least total time for each set of pairs. */
function mostVariety(plans, periods, mean) {
  let times = new Map([['', 0]]);
  const distinct = new Map(plans.map((plan) => [pairsOf(plan).sort().join(), plan.cycleTime]));
  for (let period = 0; period < periods; period++) {
    const next = new Map();
    for (const [pairs, time] of times) {
      for (const [more, cycleTime] of distinct) {
        if (time + cycleTime > periods * mean + 1e-9) continue;
        const union = [...new Set(`${pairs},${more}`.split(','))].filter(Boolean).sort().join();
        next.set(union, Math.min(next.get(union) ?? Infinity, time + cycleTime));
      }
    }
    times = next;
  }
  return times.size === 0 ? null : Math.max(...[...times.keys()].map((p) => p.split(',').length));
}

function expectValid(problem, plans, mean, variety) {
  const checks = plans.map(({ stations }) => checkPlan(problem, stations));
  expect(checks.flatMap(({ violations }) => violations)).toEqual([]);
  const total = checks.reduce((sum, { plan }) => sum + plan.cycleTime, 0);
  expect(total / plans.length).toBeLessThanOrEqual(mean + 1e-9);
  expect(new Set(plans.flatMap(pairsOf)).size).toBe(variety);
}

describe.each([1, 2])('with up to %i workers per station', (workersPerStation) => {
  const cases = fc
    .record({
      problem: smallProblems({ maxTasks: 4, maxWorkers: 3, workersPerStation }),
      periods: fc.constantFrom(2, 3, 1),
      stretch: fc.constantFrom(1.3, 1, 1.1, 2, 0.9),
    })
    .map(({ problem, periods, stretch }) => {
      const plans = [...everyPlan(problem)].sort((a, b) => a.cycleTime - b.cycleTime);
      const mean = stretch * (plans[0]?.cycleTime ?? 5);
      return { problem, periods, plans, mean, optimum: mostVariety(plans, periods, mean) };
    });

  it('proves the greatest variety, or that there is no rotation', () => {
    forAll(cases, 150, ({ problem, periods, mean, optimum }) => {
      const result = rotate(problem, periods, { meanCycleTime: mean });
      expect(result).toMatchObject({ variety: optimum, varietyBound: optimum });
      expect(result.status).toBe(optimum === null ? 'INFEASIBLE' : 'OPTIMAL');
      expect(result.periods).toHaveLength(optimum === null ? 0 : periods);
      if (optimum !== null) expectValid(problem, result.periods, mean, optimum);
    });
  });

  it.each([
    ['exhaustion', exhaust, 1],
    ['the heuristic', improve, 0.95],
  ])('reaches it by %s alone', (_, search, leastShare) => {
    const reached = [];
    forAll(cases, 100, ({ problem, periods, plans, mean, optimum }) => {
      if (optimum === null) return;
      const line = rotationLine(problem);
      const totalTime = 100 * periods * mean;
      const terms = { line, periods, totalTime, longestCycle: totalTime };
      const record = new RotationRecord(terms, placesOf(line, plans[0].stations));
      search(record, new Budget({ seconds: Infinity, workLimit: 50_000 }));
      const found = seated(line, record.periods).seatings.map((seating) => ({
        stations: new Inspector(line).stationsOf(seating),
      }));
      expectValid(problem, found, mean, record.variety);
      expect(record.bound).toBeGreaterThanOrEqual(optimum);
      reached.push(record.variety === optimum);
    });
    expect(reached.filter(Boolean).length / reached.length).toBeGreaterThanOrEqual(leastShare);
  });
});

// The fastest plan takes 4 s, and the other way round takes 6 s.
const lamp = problemOf({ base: [], shade: [] }, { ana: [4, 6], ben: [6, 4] });

it('gives up no more output than it may', () => {
  expect(rotate(lamp, 2, { outputLoss: 19 })).toMatchObject({ variety: 2, meanCycleTime: 4 });
  expect(rotate(lamp, 2, { outputLoss: 20 })).toMatchObject({ variety: 4, meanCycleTime: 5 });
});

it('says which mean cycle time would be possible', () => {
  expect(rotate(lamp, 2, { meanCycleTime: 3 }).conflict).toMatchObject({
    reason: 'CYCLE_TIME_TOO_SHORT',
    remedies: [{ kind: 'LONGER_CYCLE', cycleTime: 4 }],
  });
});

it('sets aside a preferred rule only if there is no plan with it', () => {
  const rules = [
    { kind: 'MUST_DO', worker: 'ana', task: 'base', preferred: true },
    { kind: 'AT_STATION', worker: 'ben', station: 'MIDDLE', preferred: true },
  ];
  const result = rotate({ ...lamp, rules }, 2, { meanCycleTime: 10 });
  expect(result).toMatchObject({ variety: 3, setAsideRules: [1] });
});

it('does not call a lack of time impossible', () => {
  expect(rotate(lamp, 2, { meanCycleTime: 5 }, { seconds: 0 }).status).not.toBe('INFEASIBLE');
});

it.each([
  [0, { outputLoss: 5 }, 'There are 0 periods'],
  [2, { outputLoss: 100 }, 'The loss of output is 100'],
  [2, { meanCycleTime: NaN }, 'The mean cycle time is NaN'],
])('refuses %i periods within %o', (periods, limit, message) => {
  expect(() => rotate(lamp, periods, limit)).toThrow(message);
});
