import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countChanges } from '../model/changes.ts';
import { PROVERS, searchAlone } from '../testing/alone.ts';
import { everyPlan, workersIn } from '../testing/brute-force.ts';
import { forAll, formerStations, smallProblems } from '../testing/problems.ts';
import { search } from './index.ts';

const control = { seconds: Infinity, workLimit: 1e7 };

/** Runs each exact search by itself, and gives the plan that it proved best, or null. */
function eachAlone(problem, aim) {
  return PROVERS.flatMap((name) => {
    const quest = searchAlone(name, problem, aim);
    if (!quest) return [];
    expect(quest.incumbent.isProved, name).toBe(true);
    return [{ name, plan: quest.best?.plan ?? null }];
  });
}

/** The plan of the whole search, with all of its parts working together. */
function together(question) {
  const { status, plan } = search({ kind: 'PLAN', ...question }, control);
  expect(status).toBe(plan ? 'OPTIMAL' : 'INFEASIBLE');
  return { name: 'together', plan };
}

function expectBest(answers, plans, valueOf) {
  const best = plans.reduce((least, plan) => Math.min(least, valueOf(plan)), Infinity);
  for (const { name, plan } of answers) {
    expect(plan ? valueOf(plan) : Infinity, name).toBeCloseTo(best, 8);
  }
}

const within = (plans, cycleTime) => plans.filter((plan) => plan.cycleTime <= cycleTime + 1e-9);

describe.each([
  { workersPerStation: 1, runs: 80 },
  { workersPerStation: 2, runs: 30 },
  { workersPerStation: 3, runs: 20 },
])('with up to $workersPerStation at a station', ({ workersPerStation, runs }) => {
  const problems = smallProblems({ workersPerStation });

  test('every search proves the shortest cycle, or that there is no plan', () => {
    forAll(problems, runs, (problem) => {
      const answers = [together({ problem }), ...eachAlone(problem, { objective: 'cycle' })];
      expectBest(answers, [...everyPlan(problem)], (plan) => plan.cycleTime);
    });
  });

  test('no bound is above the shortest cycle', () => {
    forAll(problems, runs / 2, (problem) => {
      const [worst, ...others] = [...everyPlan(problem)].sort((a, b) => b.cycleTime - a.cycleTime);
      if (!worst) return;
      const options = { start: worst.stations, workLimit: 3000 };
      const { bound } = searchAlone('risingBound', problem, { objective: 'cycle' }, options);
      expect(bound).toBeLessThanOrEqual((others.at(-1) ?? worst).cycleTime + 1e-9);
    });
  });

  test('every search proves the fewest workers', () => {
    const cycleTimes = fc.constantFrom(7.5, 12, 4, 20, 0);
    forAll(fc.tuple(problems, cycleTimes), runs / 2, ([problem, cycleTime]) => {
      const relaxed = { ...problem, everyoneWorks: false };
      const answers = [
        together({ problem, cycleTime }),
        ...eachAlone(relaxed, { objective: 'workers', maxCycleTime: cycleTime }),
      ];
      expectBest(answers, within([...everyPlan(relaxed)], cycleTime), workersIn);
    });
  });

  test('every search proves the fewest changes of hands, and then of seats', () => {
    const cases = problems.chain((problem) =>
      fc.tuple(fc.constant(problem), formerStations(problem), fc.constantFrom(25, 0, 100)),
    );
    forAll(cases, runs / 2, ([problem, from, tolerance]) => {
      const formerSeats = from.map(({ number }) => number);
      const plans = [...everyPlan(problem, formerSeats)];
      const shortest = plans.reduce((least, plan) => Math.min(least, plan.cycleTime), Infinity);
      const maxCycleTime = shortest * (1 + tolerance / 100);
      const answers = [
        together({ problem, routine: { from, tolerance } }),
        ...eachAlone(problem, { objective: 'upheaval', maxCycleTime, routine: from }),
      ];
      expectBest(answers, within(plans, maxCycleTime), (plan) => {
        const { tasks, seats } = countChanges(problem, from, plan.stations);
        return plan.cycleTime > maxCycleTime + 1e-9 ? NaN : 100 * tasks + seats;
      });
    });
  });
});

test('the tabu search keeps every rule, and mostly gets from the worst plan to a better one', () => {
  let [tried, improved] = [0, 0];
  const cases = smallProblems({ maxRules: 4 }).chain((problem) =>
    fc.tuple(fc.constant(problem), formerStations(problem)),
  );
  forAll(cases, 60, ([problem, routine]) => {
    const plans = [...everyPlan(problem)].sort((a, b) => b.cycleTime - a.cycleTime);
    const [worst, best] = [plans[0], plans.at(-1)];
    if (!worst || worst.cycleTime === best.cycleTime) return;
    const options = { start: worst.stations, workLimit: 2000 };
    // Reading `best` runs the checker, and throws if the plan is not valid.
    const faster = searchAlone('tabu', problem, { objective: 'cycle' }, options).best;
    const steadier = searchAlone('tabu', problem, { objective: 'upheaval', routine }, options).best;
    expect(countChanges(problem, routine, steadier.plan.stations).tasks).toBeLessThanOrEqual(
      countChanges(problem, routine, worst.stations).tasks,
    );
    tried++;
    if (faster.plan.cycleTime < worst.cycleTime) improved++;
  });
  expect(improved).toBeGreaterThan(tried / 4);
});
