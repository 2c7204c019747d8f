import { limits, plainLine, problemOf, writeLineFile } from '../../formats/index.ts';
import { generateProblem, seededRandom, workersFor } from '../../solver/index.ts';
import type { LineFlags } from '../line-input.ts';
import { readLineIn } from '../read-line.ts';
import { UsageError } from '../usage-error.ts';

const LEVELS = { low: 'LOW', high: 'HIGH' } as const;

export interface GenerateFlags extends LineFlags {
  readonly crew: keyof typeof LEVELS;
  readonly variability: keyof typeof LEVELS;
  readonly incompatibility: number;
  readonly seed: number;
}

export async function runGenerate(file: string, flags: GenerateFlags): Promise<void> {
  const { line } = await readLineIn(file, { ...flags, workers: undefined });
  if (line.workers.length > 0) {
    throw new UsageError(`${file} has its own workers. Give a file with one time per task.`);
  }
  const originalTimes = line.tasks.map(({ name, standardTime }) => {
    if (standardTime === undefined) throw new UsageError(`${file}: "${name}" has no time.`);
    return standardTime;
  });
  const crew = Math.min(workersFor(line.tasks.length, LEVELS[flags.crew]), limits.workers);
  const factors = {
    workers: flags.workers ?? crew,
    variability: LEVELS[flags.variability],
    incompatibility: flags.incompatibility,
  };
  const generated = generateProblem(
    problemOf(line).tasks,
    originalTimes,
    factors,
    seededRandom(flags.seed),
  );
  const workers = generated.workers.map(({ id, times }) => ({
    name: id,
    times: new Map(line.tasks.map(({ name }, task) => [name, times[task] ?? null])),
  }));
  process.stdout.write(writeLineFile({ ...plainLine(line.tasks, workers), name: line.name }));
}
