import { expect } from 'vitest';
import { describeFinding, readLine, type Line, type ReadOptions } from '../index.ts';

type Source = Uint8Array | string;

/** The line in a file that must be readable. */
export async function lineOf(source: Source, options?: ReadOptions): Promise<Line> {
  const { line, findings, questions } = await readLine(source, options);
  if (!line) throw new Error([...findings, ...questions].map(describeFinding).join('\n'));
  return line;
}

/** The errors of a file that must be refused. */
export async function errorsOf(source: Source, options?: ReadOptions) {
  const { line, findings } = await readLine(source, options);
  expect(line).toBeNull();
  return findings.filter(({ severity }) => severity === 'ERROR');
}

export async function warningsOf(source: Source, options?: ReadOptions) {
  const { findings } = await readLine(source, options);
  return findings.filter(({ severity }) => severity === 'WARNING');
}

/** Who comes after whom, and who takes how long, in a form that is easy to compare. */
export function outline({ tasks, workers }: Line) {
  return {
    after: Object.fromEntries(tasks.map(({ name, after }) => [name, after.toSorted()])),
    times: Object.fromEntries(workers.map(({ name, times }) => [name, Object.fromEntries(times)])),
  };
}
