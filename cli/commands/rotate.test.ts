import { expect, it } from 'vitest';
import { runOnFile } from '../testing/run-on-file.ts';

// The fastest plan takes 4 s, and the other way round takes 6 s.
const lamp = 'Task,Ana,Ben\nBase,4,6\nShade,6,4\n';
const rotate = (mean, ...flags) =>
  runOnFile('rotate', lamp, ['--periods', '2', '--mean-cycle-time', mean, ...flags]);

it('prints a rotation as JSON', async () => {
  const { status, stdout } = await rotate('5', '--json');
  const rotation = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(rotation).toMatchObject({ status: 'OPTIMAL', variety: 4, meanCycleTime: 5 });
  expect(rotation.periods.map(({ cycleTime }) => cycleTime).sort()).toEqual([4, 6]);
  expect(rotation.periods[0].stations).toHaveLength(2);
});

it('prints a table for each period', async () => {
  const { stdout } = await rotate('5');
  expect(stdout).toContain('4 different pairs of worker and task, at a mean cycle time of 5 s');
  expect(stdout).toMatch(/Period 1.*Station.*Period 2.*Station/s);
});

it('says why there is no rotation, and exits with 1', async () => {
  const { status, stdout } = await rotate('3', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'INFEASIBLE',
    variety: null,
    periods: [],
    conflict: { message: 'These workers cannot reach a cycle time of 3 s.' },
  });
});

it('needs a number of periods', async () => {
  const { status, stderr } = await runOnFile('rotate', lamp, ['--mean-cycle-time', '5']);
  expect(status).toBe(2);
  expect(stderr).toContain('--periods');
});
