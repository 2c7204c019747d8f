import { expect, it } from 'vitest';
import { runOnFile } from '../testing/run-on-file.ts';
import { methodOf } from './method.ts';

const lamp = (rules = []) =>
  JSON.stringify({
    tasks: [{ name: 'Base' }, { name: 'Shade', after: ['Base'] }],
    workers: [
      { name: 'Ana', times: { Base: 4, Shade: 6 } },
      { name: 'Ben', times: { Base: 6, Shade: 4 } },
    ],
    rules,
  });

it("solves by the paper's branch and bound", async () => {
  const rules = [{ kind: 'MUST_DO', worker: 'Ben', task: 'Base' }];
  const flags = ['--method', 'paper-exact', '--strategy', 'mlb', '--json'];
  const { stdout } = await runOnFile('solve', lamp(rules), flags);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'OPTIMAL', cycleTime: 6, lowerBound: 6 });
});

it("refuses by name a rule that the paper's model lacks", async () => {
  const rules = [{ kind: 'MAX_TASKS', worker: 'Ben', count: 1 }];
  const { status, stderr } = await runOnFile('solve', lamp(rules), ['--method', 'paper-heuristic']);
  expect(status).toBe(2);
  expect(stderr).toContain('no rules of the kind MAX_TASKS');
});

it("passes on the paper's settings", () => {
  const flags = { direction: 'forward', tie: 'fastest-worker', share: 10 };
  expect(methodOf({ method: 'paper-heuristic', ...flags })).toEqual({
    name: 'paper-heuristic',
    direction: 'FORWARD',
    tie: 'FASTEST_WORKER',
    share: 10,
  });
});

it.each([
  [{ strategy: 'bfs' }, '--strategy needs --method paper-exact.'],
  [{ method: 'paper-exact', share: 10 }, '--share needs --method paper-heuristic.'],
  [{ method: 'beam', exact: true }, '--exact cannot go with --method beam'],
])('refuses %o', (flags, message) => {
  expect(() => methodOf(flags)).toThrow(message);
});
