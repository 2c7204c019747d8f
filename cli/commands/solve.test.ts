import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runOnFile } from '../testing/run-on-file.ts';
import { spawnTaktful } from '../testing/taktful-process.ts';

const lamp = {
  name: 'Lamp',
  tasks: [{ name: 'Base' }, { name: 'Switch', after: ['Base'] }],
  workers: [
    { name: 'Ana', times: { Base: 12.5, Switch: 30 } },
    { name: 'Ben', times: { Base: 20 } },
  ],
};

const solve = (file, ...flags) =>
  runOnFile('solve', typeof file === 'string' ? file : JSON.stringify(file), flags);

async function solveToJson(file, ...flags) {
  const { status, stdout } = await solve(file, '--json', ...flags);
  return { exit: status, ...JSON.parse(stdout) };
}

describe('with a plan', () => {
  it('prints one JSON object, and exits with 0', async () => {
    expect(await solveToJson(lamp, '--exact')).toEqual({
      exit: 0,
      status: 'OPTIMAL',
      cycleTime: 30,
      lowerBound: 30,
      stations: [
        { number: 1, workers: ['Ben'], tasks: ['Base'], time: 20 },
        { number: 2, workers: ['Ana'], tasks: ['Switch'], time: 30 },
      ],
      idleWorkers: [],
      lapsedRules: [],
      seconds: expect.any(Number),
    });
  });

  it.for(['bicycle-bell.json', 'first-aid-kit.csv'])('prints a table for %s', async (name) => {
    const { status, stdout, stderr } = await spawnTaktful(['solve', `examples/${name}`]).ended;
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/Cycle time [\d.]+ s .*: the best possible/);
  });

  it('lists the rules that lapse, through an absence or their dates', async () => {
    const rules = [
      { kind: 'MAX_TASKS', worker: 'Ana', count: 1, until: '2026-03-01' },
      { kind: 'MAX_TASKS', worker: 'Ana', count: 2 },
      { kind: 'MUST_DO', worker: 'Ben', task: 'Base' },
    ];
    const result = await solveToJson({ ...lamp, rules }, '--absent', 'ben', '--date', '2026-03-02');
    expect(result).toMatchObject({ cycleTime: 42.5, lapsedRules: [0, 2] });
  });

  it('finds the fewest workers for a cycle time', async () => {
    const result = await solveToJson('Task,Time\nA,4\nB,6\nC,5\nD,5\n', '--cycle-time', '10');
    expect(result).toMatchObject({ status: 'OPTIMAL', lowerBound: 2, idleWorkers: [] });
    expect(result.stations.map(({ workers }) => workers)).toEqual([['W1'], ['W2']]);
  });

  it('takes on more workers than tasks where they can share a station', async () => {
    const result = await solveToJson('Task,Time\nA,10\n', '--cycle-time', '4', '--parallel', '3');
    expect(result).toMatchObject({ status: 'OPTIMAL', cycleTime: 3.33, lowerBound: 3 });
    expect(result.stations[0].workers).toEqual(['W1', 'W2', 'W3']);
  });

  it('takes zero as a cycle time, to solve and to rotate', async () => {
    const table = 'Task,Ana,Ben\nBase,0,4\n';
    expect(await solveToJson(table, '--cycle-time', '0')).toMatchObject({ exit: 0, cycleTime: 0 });
    const flags = ['--periods', '2', '--mean-cycle-time', '0', '--json'];
    const { stdout } = await runOnFile('rotate', table, flags);
    expect(JSON.parse(stdout)).toMatchObject({ variety: 1, meanCycleTime: 0 });
  });

  it('counts the changes against an earlier result', async () => {
    const folder = await mkdtemp(path.join(tmpdir(), 'taktful-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    const earlier = path.join(folder, 'plan.json');
    await writeFile(earlier, (await solve(lamp, '--json')).stdout);
    const result = await solveToJson(lamp, '--absent', 'Ben', '--from', earlier);
    expect(result).toMatchObject({ cycleTime: 42.5, changes: 1 });
  });

  it('keeps warnings off standard output', async () => {
    const { stdout, stderr } = await solve('Task,After,Ana\nBase,,1.0049\n', '--json');
    expect(JSON.parse(stdout).cycleTime).toBe(1);
    expect(stderr).toContain('warning: Row 2, column C (Ana): 1.0049 was rounded');
  });
});

describe('without a plan', () => {
  it('names the task that nobody present can do, and exits with 1', async () => {
    expect(await solveToJson(lamp, '--absent', 'Ana')).toMatchObject({
      exit: 1,
      status: 'INFEASIBLE',
      cycleTime: null,
      stations: [],
      conflict: { message: expect.stringContaining('"Switch"'), tasks: ['Switch'], rules: [] },
    });
  });

  it('quotes a cycle time that is too short without rounding it', async () => {
    const { conflict } = await solveToJson('Task,Ana\nBase,10\n', '--cycle-time', '9.996');
    expect(conflict.message).toBe('These workers cannot reach a cycle time of 9.996 s.');
  });

  it("gives the conflict as indices into the file's rules", async () => {
    const rules = [
      { kind: 'MAX_TASKS', worker: 'Ana', count: 0, until: '2020-01-01' },
      { kind: 'MUST_DO', worker: 'Ben', task: 'Base' },
      { kind: 'MAX_LOAD', worker: 'Ana', seconds: 60 },
      { kind: 'SAME_STATION', tasks: ['Base', 'Switch'] },
    ];
    expect((await solveToJson({ ...lamp, rules })).conflict.rules).toEqual([1, 3]);
  });
});

describe('bad input or usage', () => {
  it.for([
    ['Task,Ana\nBase,1:3O\n', [], 'Row 2, column B (Ana): "1:3O" is not a time'],
    ['Task,Ana,Ben\nBase,x,4\n', [], '--x-mark can or --x-mark cannot'],
    ['Task,After,Time\nBase,,4\n', [], '--workers N'],
    [lamp, ['--absent', 'Anna'], 'Did you mean "Ana"?'],
    [lamp, ['--time', 'soon'], '--time'],
    [lamp, ['--tolerance', '5'], '--tolerance needs --from'],
    [lamp, ['--from', 'nowhere.json'], 'there is no such file'],
  ] as const)('exits with 2 and one message (%#)', async ([file, flags, message]) => {
    const { status, stdout, stderr } = await solve(file, '--json', ...flags);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(message);
    expect(stderr.trim().split('\n')).toHaveLength(1);
  });
});
