import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkPlan } from '../checker/index.ts';
import { solve } from '../solve.ts';
import { everyPlan, hasPlan, shortestCycle } from '../testing/brute-force.ts';
import { forAll, problemOf, smallProblems } from '../testing/problems.ts';
import { searchWithReasons } from './index.ts';
import { applyChange } from './remedies.ts';
import { bruteForceSearch } from './testing/brute-force-search.ts';

const unlimited = { seconds: Infinity };
const ask = (problem, rest = {}, search = bruteForceSearch) =>
  searchWithReasons(search, { kind: 'PLAN', problem, ...rest }, unlimited);
const withRules = (problem, indices) => ({
  ...problem,
  rules: indices.map((index) => problem.rules[index]),
});
const required = (problem) => ({ ...problem, rules: problem.rules.filter((r) => !r.preferred) });

const chain = { a: [], b: ['a'], c: ['b'] };
const crew = { ana: [1, 2, 3], ben: [3, 2, 1] };
const mustDo = (worker, task, rest) => ({ kind: 'MUST_DO', worker, task, ...rest });

/** Runs out of time on the problems that `isHard` picks. */
const givingUp = (isHard) => (question, control) =>
  isHard(question.problem)
    ? { ...bruteForceSearch(question, control), status: 'UNKNOWN', plan: null }
    : bruteForceSearch(question, control);

describe('a line without a plan', () => {
  const everyoneWorks = true;
  it.each([
    [
      { reason: 'NOBODY_CAN_DO', tasks: ['b', 'c'] },
      problemOf(chain, { ana: [1, null, null] }),
      {
        reserves: [
          { id: 'ben', times: [null, 4, null] },
          { id: 'eva', times: [1, null, null] },
          { id: 'cai', times: [null, null, 5] },
        ],
      },
      [{ kind: 'BRING_IN', workers: ['ben', 'cai'], cycleTime: 5 }],
    ],
    [
      { reason: 'WORKER_CAN_DO_NOTHING', workers: ['eva'] },
      problemOf(chain, { ...crew, eva: [null, null, null] }, { everyoneWorks }),
      {},
      [
        { kind: 'LEAVE_OFF', workers: ['eva'], cycleTime: 3 },
        { kind: 'ALLOW_IDLE', cycleTime: 3 },
      ],
    ],
    [
      { reason: 'MORE_WORKERS_THAN_TASKS' },
      problemOf({ a: [] }, { ana: [1], ben: [2], eva: [3] }, { everyoneWorks }),
      {},
      [
        { kind: 'LEAVE_OFF', workers: ['ben', 'eva'], cycleTime: 1 },
        { kind: 'ALLOW_IDLE', cycleTime: 1 },
      ],
    ],
    [
      { reason: 'MORE_WORKERS_THAN_STATIONS' },
      problemOf(chain, { ana: [1, 2, 3], ben: [4, 2, 1] }, { everyoneWorks, maxStations: 1 }),
      {},
      [
        { kind: 'LEAVE_OFF', workers: ['ben'], cycleTime: 6 },
        { kind: 'LEAVE_OFF', workers: ['ana'], cycleTime: 7 },
        { kind: 'ALLOW_IDLE', cycleTime: 6 },
        { kind: 'MORE_STATIONS', cycleTime: 3 },
      ],
    ],
    [
      { reason: 'TOO_FEW_STATIONS' },
      problemOf(chain, { ana: [1, 2, null], ben: [null, 2, 1] }, { maxStations: 1 }),
      {},
      [{ kind: 'MORE_STATIONS', cycleTime: 3 }],
    ],
    [
      { reason: 'NO_TASK_FOR_EVERYONE' },
      problemOf(chain, { ana: [1, 2, 3], ben: [null, 1, null] }, { everyoneWorks }),
      {},
      [
        { kind: 'LEAVE_OFF', workers: ['ben'], cycleTime: 6 },
        { kind: 'ALLOW_IDLE', cycleTime: 6 },
      ],
    ],
    [
      { reason: 'CYCLE_TIME_TOO_SHORT' },
      problemOf(chain, crew),
      { cycleTime: 2 },
      [{ kind: 'LONGER_CYCLE', cycleTime: 3 }],
    ],
    [{ reason: 'NO_ORDER' }, problemOf(chain, { ana: [1, null, 3], ben: [null, 1, null] }), {}, []],
    [
      { reason: 'RULES', rules: [0, 2] },
      problemOf(chain, crew, {
        rules: [mustDo('ana', 'a'), mustDo('gone', 'b'), mustDo('ben', 'a')],
      }),
      {},
      [
        { kind: 'DROP_RULES', rules: [2], cycleTime: 3 },
        { kind: 'DROP_RULES', rules: [0], cycleTime: 5 },
        { kind: 'LEAVE_OFF', workers: ['ana'], cycleTime: 6 },
        { kind: 'LEAVE_OFF', workers: ['ben'], cycleTime: 6 },
      ],
    ],
  ])('is explained by %j', (cause, problem, rest, remedies) => {
    const { status, conflict } = ask(problem, rest);
    expect(status).toBe('INFEASIBLE');
    const nothing = { tasks: [], workers: [], rules: [], minimal: true };
    expect(conflict).toEqual({ ...nothing, ...cause, remedies });
  });

  it('has a minimal conflict, and remedies that work as stated', () => {
    const shape = { maxTasks: 4, maxRules: 6, preferred: true };
    const problems = fc.oneof(
      smallProblems(shape),
      smallProblems({ ...shape, maxTasks: 3, workersPerStation: 2 }),
    );
    forAll(fc.tuple(problems, fc.nat(2)), 250, ([whole, away]) => {
      const problem = { ...whole, workers: whole.workers.slice(away) };
      const question = { kind: 'PLAN', problem, reserves: whole.workers.slice(0, away) };
      const { status, conflict } = solve(question, unlimited);
      expect(status === 'INFEASIBLE').toBe(!hasPlan(required(problem)));
      if (status !== 'INFEASIBLE') return;

      const { rules, minimal, remedies, reason } = conflict;
      expect(minimal).toBe(true);
      expect(hasPlan(withRules(problem, rules))).toBe(false);
      for (const rule of rules) {
        const others = rules.filter((other) => other !== rule);
        expect(hasPlan(withRules(problem, others))).toBe(true);
      }
      expect(remedies.some(({ kind }) => kind === 'DROP_RULES')).toBe(reason === 'RULES');
      for (const remedy of remedies) {
        expect(remedy.cycleTime).toBeCloseTo(best(applyChange(question, remedy).problem).cycleTime);
      }
    });
  });

  it('does not call a conflict minimal when a trial ran out of time', () => {
    const rules = [mustDo('ana', 'a'), mustDo('ben', 'a'), mustDo('ben', 'c')];
    const search = givingUp((problem) => [1, 2].includes(problem.rules.length));
    const { conflict } = ask(problemOf(chain, crew, { rules }), {}, search);
    expect(conflict).toMatchObject({ reason: 'RULES', rules: [0, 1, 2], minimal: false });
  });

  it('is not called impossible when the search ran out of time', () => {
    const result = ask(
      problemOf(chain, crew),
      { cycleTime: 2 },
      givingUp(() => true),
    );
    expect(result).toMatchObject({ status: 'UNKNOWN', conflict: null });
  });

  it('is not explained to a study that does not ask', () => {
    const result = ask(problemOf(chain, crew), { cycleTime: 2, explain: false });
    expect(result).toMatchObject({ status: 'INFEASIBLE', conflict: null, nodes: 1 });
  });
});

/** The fewest preferred rules that a plan breaks, and the shortest cycle with so few. */
function best(problem) {
  const kept = problem.rules.filter((rule) => !rule.preferred);
  const seats = problem.rules.map(({ station }) => station).filter(Number.isInteger);
  return [...everyPlan({ ...problem, rules: kept }, seats)]
    .map(({ stations, cycleTime }) => ({
      broken: checkPlan(problem, stations).violations.length,
      cycleTime,
    }))
    .sort((a, b) => a.broken - b.broken || a.cycleTime - b.cycleTime)[0];
}

describe('preferred rules', () => {
  it('give way as seldom as possible, and then for the shortest cycle', () => {
    const problems = smallProblems({ maxTasks: 4, maxWorkers: 3, maxRules: 9 }).map((problem) => ({
      ...problem,
      rules: problem.rules.map((rule, index) => ({ ...rule, preferred: index !== 3 })),
    }));
    forAll(problems, 200, (problem) => {
      const expected = best(problem);
      const result = solve({ kind: 'PLAN', problem, explain: false }, unlimited);
      expect(result.status).toBe(expected ? 'OPTIMAL' : 'INFEASIBLE');
      if (!expected) return;
      const { violations, lapsedRules } = checkPlan(problem, result.plan.stations);
      expect(violations).toEqual(
        result.setAsideRules.map((rule) => ({ code: 'RULE_BROKEN', rule, preferred: true })),
      );
      expect(result.lapsedRules).toEqual(lapsedRules);
      expect({ broken: violations.length, cycleTime: result.plan.cycleTime }).toEqual(expected);
    });
  });

  it('are kept at any price in speed', () => {
    const problem = problemOf(chain, crew, { rules: [mustDo('ben', 'a', { preferred: true })] });
    const { plan, setAsideRules } = ask(problem);
    expect([plan.cycleTime, setAsideRules]).toEqual([shortestCycle(problem), []]);
    expect(plan.cycleTime).toBeGreaterThan(3);
  });

  it('give way when no plan that keeps them is found in time, without a claim of proof', () => {
    const rules = [
      mustDo('ben', 'a', { preferred: true }),
      mustDo('ben', 'b', { preferred: true }),
    ];
    const search = givingUp((problem) => problem.rules.includes(rules[0]));
    const result = ask(problemOf(chain, crew, { rules }), {}, search);
    expect(result).toMatchObject({ status: 'FEASIBLE', setAsideRules: [0] });
  });
});
