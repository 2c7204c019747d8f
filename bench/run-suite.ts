import path from 'node:path';
import { generateProblem, seededRandom } from '../solver/index.ts';
import { type BenchmarkData, everyNth } from './data.ts';
import { Journal } from './journal.ts';
import { Lab } from './lab.ts';
import { duration } from './report/markdown.ts';
import { sum } from './report/statistics.ts';
import type { Case, Report, Suite } from './suite.ts';

export interface Settings {
  readonly data: BenchmarkData;
  /** The folder for journals. */
  readonly out: string;
  readonly threads: number;
  /** How many searches run at once. */
  readonly jobs: number;
  readonly every: number;
  readonly resume: boolean;
  readonly onProgress: (text: string) => void;
}

/** Measures whatever the journal lacks, and reports on all of the cases. */
export async function runSuite(
  suite: Suite,
  settings: Settings,
): Promise<Report & { seconds: number }> {
  const { data, out, threads, jobs, every, resume, onProgress } = settings;
  const cases = sample(suite.cases(data), every);
  const journal = new Journal(path.join(out, `${suite.name}-${jobs}x${threads}.jsonl`), resume);
  const waiting = cases.filter((each) => !journal.get(keyOf(each)));
  let done = cases.length - waiting.length;

  const work = async (lab: Lab) => {
    await warmUp(lab);
    for (let each = waiting.shift(); each; each = waiting.shift()) {
      const key = keyOf(each);
      const left = (each.limit + sum(waiting.map(({ limit }) => limit))) / jobs;
      onProgress(
        `${suite.name}: ${done} of ${cases.length}, at most ${duration(left)} left, ${key}`,
      );
      const started = performance.now();
      const measurement = await suite.measure(each, lab).catch((cause: unknown) => {
        waiting.length = 0;
        throw cause instanceof Error
          ? Object.assign(cause, { message: `${key}: ${cause.message}` })
          : cause;
      });
      journal.add({ key, measurement, seconds: (performance.now() - started) / 1000 });
      done++;
    }
  };
  const labs = Array.from({ length: Math.min(jobs, waiting.length) }, () => new Lab(data, threads));
  await Promise.all(labs.map(work)).finally(() => Promise.all(labs.map((lab) => lab.close())));

  const entries = cases.map((each) => journal.get(keyOf(each)));
  return {
    ...suite.report(cases.map((each, index) => ({ ...each, ...entries[index]?.measurement }))),
    seconds: sum(entries.map((entry) => entry?.seconds ?? 0)) / jobs,
  };
}

function keyOf({ instance, variant }: Case): string {
  return variant ? `${instance} ${variant}` : instance;
}

function sample(cases: readonly Case[], every: number): Case[] {
  const kept = new Set(everyNth([...new Set(cases.map(({ instance }) => instance))], every));
  return cases.filter(({ instance }) => kept.has(instance));
}

/** The job runner's threads are warm, so loading and compiling the solver is not measured. */
async function warmUp(lab: Lab): Promise<void> {
  const tasks = Array.from({ length: 30 }, (_, task) => ({
    id: `${task}`,
    after: task < 3 ? [] : [`${task - 3}`],
  }));
  const factors = { workers: 6, variability: 'LOW', incompatibility: 10 } as const;
  const times = tasks.map(() => 30);
  const problem = generateProblem(tasks, times, factors, seededRandom(1));
  for (const name of ['beam', 'exact'] as const)
    await lab.measure({ problem, method: { name } }, 0.3);
}
