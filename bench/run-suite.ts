import path from 'node:path';
import { UsageError } from '../cli/usage-error.ts';
import { type BenchmarkData, everyNth } from './data.ts';
import { Journal } from './journal.ts';
import { Lab } from './lab.ts';
import { Progress } from './progress.ts';
import { sum } from './report/statistics.ts';
import type { Case, Report, Suite } from './suite.ts';
import { warmUp } from './warm-up.ts';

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
  const progress = new Progress(cases.length, waiting, jobs);

  const work = async (lab: Lab) => {
    await warmUp((problem, limit) => lab.measure({ problem, method: { name: 'exact' } }, limit));
    for (let each = waiting.shift(); each; each = waiting.shift()) {
      const key = keyOf(each);
      onProgress(`${suite.name}: ${progress.describe()}, ${key}`);
      const started = performance.now();
      const measurement = await suite.measure(each, lab).catch((cause: unknown) => {
        // The other jobs stop too.
        waiting.length = 0;
        throw cause instanceof UsageError ? cause : new Error(`${key} failed.`, { cause });
      });
      const seconds = (performance.now() - started) / 1000;
      journal.add({ key, measurement, seconds });
      progress.add(each, seconds);
    }
  };
  const labs = Array.from({ length: Math.min(jobs, waiting.length) }, () => new Lab(data, threads));
  // No lab closes while it searches, or a search that was cut short would go in the journal.
  const ends = await Promise.allSettled(labs.map((lab) => work(lab).finally(() => lab.close())));
  for (const end of ends) if (end.status === 'rejected') throw end.reason;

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
