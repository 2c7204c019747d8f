import { appendFile, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { BenchmarkData } from './data.ts';
import { verifyRecord } from './records.ts';
import { writeToDocs } from './report/docs.ts';
import { estimate, median } from './report/statistics.ts';
import { runSuite } from './run-suite.ts';
import { small } from './suites/exact.ts';

const folder = await mkdtemp(path.join(tmpdir(), 'taktful-bench-'));
afterAll(() => rm(folder, { recursive: true }));

// Three copies of a line whose optimum is 4. The table is wrong about the third.
await mkdir(path.join(folder, 'alwabp/toy'), { recursive: true });
for (const number of [1, 2, 3]) {
  await writeFile(path.join(folder, `alwabp/toy/${number}`), '2\r\n4 6\r\nInf 4\r\n1 2\r\n');
}
await writeFile(
  path.join(folder, 'alwabp/best-known.csv'),
  'instance,lower_bound,best_known,bb_seconds\ntoy/1,4,4,1\ntoy/2,3,5,\ntoy/3,3,3,2\n',
);
const data = new BenchmarkData(folder);

it('samples, resumes after a crash, and reports what contradicts the table', async () => {
  const measured = [];
  const suite = {
    ...small,
    measure: (each, lab) => (measured.push(each.instance), small.measure(each, lab)),
  };
  const settings = { data, out: folder, threads: 1, jobs: 1, onProgress: () => {} };

  await runSuite(suite, { ...settings, every: 2, resume: false });
  await appendFile(path.join(folder, 'small-1x1.jsonl'), '{"key":"toy/2","measu');
  const report = await runSuite(suite, { ...settings, every: 1, resume: true });

  expect(measured).toEqual(['toy/1', 'toy/3', 'toy/2']);
  expect(report.blocks[0]).toMatch(/\| All +\| +3 \| +3 \|/);
  expect(report.contradictions).toEqual(['**toy/3: the bound 4 is above the published plan, 3.**']);
});

it('says where the data should be', () => {
  expect(() => data.salbpRows()).toThrow(/fewest-stations\.csv.*--data or BENCHMARK_DIR/);
});

it.each([
  [['W1', 'W2'], 4, true, "4 beats the 2014 table's 5"],
  [['W1', 'W2'], 3, false, 'claims a cycle time of 3, and has 4'],
  [['W2', 'W1'], 6, false, 'CANNOT_DO'],
  [[1, 2], 4, false, 'not a JSON file with'],
])('verifies a result file with %j at %i s', async (workers, cycleTime, isValid, message) => {
  const file = path.join(folder, 'record.json');
  const stations = workers.map((worker, index) => ({
    number: index + 1,
    workers: [worker],
    tasks: [`${index + 1}`],
  }));
  await writeFile(file, JSON.stringify({ instance: 'toy/2', cycleTime, stations }));
  expect(await verifyRecord(file, data)).toEqual({
    isValid,
    message: expect.stringContaining(message),
  });
});

it("replaces only the suite's own part of a page", async () => {
  const page = (middle) =>
    `# Page\n\n<!-- bench small -->\n\n${middle}\n\n<!-- end small -->\n\nThe rest.\n`;
  await writeFile(path.join(folder, 'page.md'), page('Old.'));
  await writeToDocs(folder, small, 'New.');
  expect(await readFile(path.join(folder, 'page.md'), 'utf8')).toBe(page('New.'));
});

it("gives Student's confidence interval, and the median", () => {
  // s = √2.5, and t = 2.776 with four degrees of freedom.
  expect(estimate([1, 2, 3, 4, 5])).toEqual({ mean: 3, margin: expect.closeTo(1.963, 1) });
  expect([median([9, 1, 2]), median([9, 1, 2, 3])]).toEqual([2, 2.5]);
});
