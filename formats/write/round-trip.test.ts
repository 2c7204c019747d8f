import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeLine } from '../index.ts';
import { lines, runs } from '../testing/lines.ts';
import { lineOf } from '../testing/reading.ts';

test('a line exported as JSON imports unchanged', async () => {
  const property = fc.asyncProperty(lines, async (line) => {
    expect(await lineOf(await writeLine(line, 'json'))).toEqual(line);
  });
  await fc.assert(property, runs(100));
});

test.for([
  ['csv', 'en'],
  ['csv', 'es'],
  ['xlsx', 'en'],
  ['xlsx', 'es'],
] as const)('a line exported as %s in %s keeps its tasks and times', async ([format, language]) => {
  const property = fc.asyncProperty(lines, async (line) => {
    const { tasks, workers } = await lineOf(await writeLine(line, format, language));
    expect({ tasks, workers }).toEqual({ tasks: line.tasks, workers: line.workers });
  });
  await fc.assert(property, runs(format === 'csv' ? 100 : 25));
});
