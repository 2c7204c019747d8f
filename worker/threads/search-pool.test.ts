import { afterAll, expect, test } from 'vitest';
import { checkPlan, ProblemError, solve } from '../../solver/index.ts';
import { generatedLine } from '../../solver/testing/lines.ts';
import { SearchPool } from './search-pool.ts';

const pool = new SearchPool({ threads: 2 });
afterAll(() => pool.close());

const questionOn = (problem, rest = {}) => ({ kind: 'PLAN', problem, ...rest });
const endless = questionOn(generatedLine(90, 20, 1));

/** Options that cancel a run at its first plan. */
function untilFirstPlan() {
  const controller = new AbortController();
  const onProgress = ({ plan }) => plan && controller.abort();
  return { seconds: Infinity, signal: controller.signal, onProgress };
}

test('one thread gives what the solver gives', async () => {
  const limits = { seconds: Infinity, workLimit: 1e5, seed: 3 };
  expect((await pool.run(endless, limits)).plan).toEqual(solve(endless, limits).plan);
});

test.each(['beam', 'exact'])('two threads prove what one proves, by %s', async (name) => {
  const problem = generatedLine(21, 7, 2);
  const yesterday = questionOn({ ...problem, workers: problem.workers.slice(1) });
  const from = solve(yesterday, { seconds: Infinity, workLimit: 1e4 });
  const routine = { from: from.plan.stations, tolerance: 5 };
  const question = questionOn(problem, { method: { name }, routine });
  const alone = solve(question, { seconds: Infinity });
  const { status, lowerBound, changes } = await pool.run(question, {
    seconds: Infinity,
    threads: 2,
  });
  expect({ status, lowerBound, changes }).toEqual({
    status: 'OPTIMAL',
    lowerBound: alone.lowerBound,
    changes: alone.changes,
  });
});

test('a cancelled run keeps its best plan, and frees both threads', async () => {
  const { status, plan } = await pool.run(endless, { ...untilFirstPlan(), threads: 2 });
  expect(status).toBe('FEASIBLE');
  expect(checkPlan(endless.problem, plan.stations).violations).toEqual([]);

  const blocker = new AbortController();
  const blocking = pool.run(endless, { seconds: Infinity, signal: blocker.signal });
  expect((await pool.run(endless, untilFirstPlan())).status).toBe('FEASIBLE');
  blocker.abort();
  await blocking;
});

test('runs wait their turn when there are more than threads', async () => {
  const runs = [1, 2, 3].map(() => pool.run(endless, { seconds: 60, workLimit: 2e5, threads: 2 }));
  for (const { status } of await Promise.all(runs)) expect(status).toBe('FEASIBLE');
});

test('a malformed question is refused, and the pool goes on', async () => {
  const malformed = { ...endless, cycleTime: -1 };
  await expect(pool.run(malformed, { seconds: 1, threads: 2 })).rejects.toThrow(ProblemError);
  expect((await pool.run(endless, untilFirstPlan())).status).toBe('FEASIBLE');
});

test('closing ends a run with its best so far', async () => {
  const own = new SearchPool({ threads: 2 });
  let closing;
  const onProgress = ({ plan }) => plan && (closing ??= own.close());
  const { status } = await own.run(endless, { seconds: Infinity, threads: 2, onProgress });
  await closing;
  expect(status).toBe('FEASIBLE');
  await expect(own.run(endless, { seconds: 1 })).rejects.toThrow('closed');
});
