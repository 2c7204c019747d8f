import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { runOnFile } from '../testing/run-on-file.ts';

it('prints a program that HiGHS solves, for those present', async () => {
  const table = 'Task,Ana,Ben,Eva\nBase,4.5,6,1\nShade,6,4,1\n';
  const { stdout } = await runOnFile('export', table, ['--absent', 'Eva']);
  expect((await loadHighs()).solve(stdout).ObjectiveValue).toBeCloseTo(4.5);
});

it("refuses by name a rule that the paper's model lacks", async () => {
  const line = {
    tasks: [{ name: 'Base' }],
    workers: [{ name: 'Ana', times: { Base: 4 } }],
    rules: [{ kind: 'MAX_LOAD', worker: 'Ana', seconds: 5 }],
  };
  const { status, stderr } = await runOnFile('export', JSON.stringify(line));
  expect(status).toBe(2);
  expect(stderr).toContain('no rules of the kind MAX_LOAD');
});

it('asks for a crew when the file has none', async () => {
  const { status, stderr } = await runOnFile('export', 'Task,Time\nBase,4\n');
  expect(status).toBe(2);
  expect(stderr).toContain('--workers N');
});
