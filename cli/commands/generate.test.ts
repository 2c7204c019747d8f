import { expect, it } from 'vitest';
import { readLine } from '../../formats/index.ts';
import { runOnFile } from '../testing/run-on-file.ts';

const graph = '6\n5\n8\n3\n9\n4\n7\n1,2\n2,6\n-1,-1\n';

it.each([
  [['--crew', 'high'], 2],
  [['--workers', '5'], 5],
])('prints a line file for %j', async (flags, workers) => {
  const { line } = await readLine((await runOnFile('generate', graph, flags)).stdout);
  expect(line.workers).toHaveLength(workers);
  expect([...line.workers[0].times.values()]).toEqual([5, 8, 3, 9, 4, 7]);
  expect(line.tasks[5].after).toEqual(['2']);
});

it('refuses a file that has its own workers, without blaming an option', async () => {
  const { status, stderr } = await runOnFile('generate', 'Task,After,Ana\nBase,,4\n');
  expect(status).toBe(2);
  expect(stderr).toMatch(/has its own workers\. Give a file with one time per task\.\n$/);
});
