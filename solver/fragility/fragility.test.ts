import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answer } from '../answer.ts';
import { shortestCycle, subsets } from '../testing/brute-force.ts';
import { forAll, problemOf, smallProblems } from '../testing/problems.ts';

const assess = (problem, absenceRate, learnable = [], { suggestions, ...control } = {}) =>
  answer(
    { kind: 'FRAGILITY', problem, absenceRate, learnable, suggestions },
    { seconds: Infinity, ...control },
  );

const without = (problem, away) => ({
  ...problem,
  workers: problem.workers.filter(({ id }) => !away.includes(id)),
});

function expectation(problem, percent) {
  const ids = problem.workers.map(({ id }) => id);
  let [unitsPerHour, stopChance] = [0, 0];
  for (const away of subsets(ids)) {
    const chance =
      (percent / 100) ** away.length * (1 - percent / 100) ** (ids.length - away.length);
    const cycleTime = shortestCycle(without(problem, away));
    if (cycleTime === null) stopChance += chance;
    else unitsPerHour += (chance * 3600) / (cycleTime || 0.01);
  }
  return { unitsPerHour, stopChance };
}

const learnt = (problem, { worker, task, seconds }) => ({
  ...problem,
  workers: problem.workers.map(({ id, times }) => ({
    id,
    times: times.map((time, index) =>
      id === worker && problem.tasks[index].id === task ? Math.min(time ?? seconds, seconds) : time,
    ),
  })),
});

const everyLesson = ({ workers, tasks }, seconds) =>
  workers.flatMap(({ id: worker }) => tasks.map(({ id: task }) => ({ worker, task, seconds })));

describe.each([1, 2])('with up to %i workers per station', (workersPerStation) => {
  const problems = (maxWorkers) => smallProblems({ maxTasks: 3, maxWorkers, workersPerStation });
  const rates = fc.constantFrom(10, 35, 0, 100);

  it('agrees with brute force on absences, stops and expected output', () => {
    forAll(fc.tuple(problems(4), rates), 60, ([problem, rate]) => {
      const ids = problem.workers.map(({ id }) => id);
      const cycleTimeWithout = (away) => shortestCycle(without(problem, away));
      const stops = (away) => cycleTimeWithout(away) === null;
      const report = assess(problem, rate);
      expect(report).toMatchObject({ complete: true, proved: true });
      expect(report.absences.map(({ away }) => away)).toEqual(ids.map((id) => [id]));
      for (const { away, cycleTime } of [{ ...report, away: [] }, ...report.absences]) {
        expect(cycleTime ?? -1).toBeCloseTo(cycleTimeWithout(away) ?? -1, 6);
      }
      const pairs = subsets(ids).filter(
        (away) => away.length === 2 && stops(away) && !away.some((id) => stops([id])),
      );
      expect(report.stoppingPairs.map(({ away }) => away).sort()).toEqual(pairs.sort());
      const { unitsPerHour, stopChance } = expectation(problem, rate);
      expect(report.expected).toEqual({
        unitsPerHour: expect.closeTo(unitsPerHour, 5),
        stopChance: expect.closeTo(stopChance, 9),
        standardError: 0,
      });
    });
  });

  it('suggests the lesson that gains most, and none that a rule forbids', () => {
    forAll(problems(3), 40, (problem) => {
      const lessons = everyLesson(problem, 3);
      const outputWith = (lesson) => expectation(learnt(problem, lesson), 20).unitsPerHour;
      const isAllowed = ({ worker, task }) =>
        !problem.rules.some(
          (rule) => rule.kind === 'MUST_NOT_DO' && rule.worker === worker && rule.task === task,
        );
      const before = expectation(problem, 20).unitsPerHour;
      const most = Math.max(before, ...lessons.filter(isAllowed).map(outputWith));
      const [first] = assess(problem, 20, lessons, { suggestions: 1 }).training;
      expect(first?.gain ?? 0).toBeCloseTo(most - before, 5);
      if (!first) return;
      expect(isAllowed(first)).toBe(true);
      expect(outputWith(first)).toBeCloseTo(most, 5);
    });
  });
});

it('suggests two lessons together where neither alone removes a stop', () => {
  const tasks = { base: [], solder: ['base'], test: ['solder'] };
  const problem = problemOf(tasks, { ana: [5, 5, 5], ben: [5, null, null] });
  const lessons = ['solder', 'test'].map((task) => ({ worker: 'ben', task, seconds: 20 }));
  const { absences, training } = assess(problem, 10, lessons);
  expect(absences[0]).toMatchObject({ status: 'INFEASIBLE', uncoveredTasks: ['solder', 'test'] });
  expect(training).toMatchObject([
    { task: 'solder', removedStops: [] },
    { task: 'test', removedStops: [['ana']] },
  ]);
});

it('samples the days of a large crew, and says how far off it may be', () => {
  // With one task, the fastest person present sets the pace.
  const times = Array.from({ length: 12 }, (_, rank) => 10 + 10 * rank);
  const crew = Object.fromEntries(times.map((time) => [`w${time}`, [time]]));
  const exact = times.reduce((sum, time, rank) => sum + (0.3 ** rank * 0.7 * 3600) / time, 0);
  const { unitsPerHour, standardError } = assess(problemOf({ a: [] }, crew), 30).expected;
  expect(standardError).toBeGreaterThan(0);
  expect(standardError).toBeLessThan(0.03 * exact);
  expect(Math.abs(unitsPerHour - exact)).toBeLessThan(3 * standardError);
});

it('says that it is incomplete when it has no time', () => {
  const report = assess(problemOf({ a: [] }, { ana: [1], ben: [2] }), 10, [], { seconds: 0 });
  expect(report).toMatchObject({ complete: false, expected: null, stoppingPairs: [] });
});
