import { inHundredths, problemOf } from '../../formats/index.ts';
import type { PlanQuestion, Progress, Routine } from '../../solver/index.ts';
import { NO_PLAN } from '../exit-status.ts';
import type { LineFlags } from '../line-input.ts';
import { loadLine, type LoadedLine } from '../load-line.ts';
import { search } from '../search.ts';
import { UsageError } from '../usage-error.ts';
import { readEarlierPlan } from './earlier-plan.ts';
import { inFileTerms, jsonReport } from './json-report.ts';
import { isExact, type MethodFlags, methodOf } from './method.ts';
import { textReport } from './text-report.ts';

export interface SolveFlags extends LineFlags, MethodFlags {
  readonly time?: number;
  readonly cycleTime?: number;
  readonly from?: string;
  readonly tolerance?: number;
  readonly parallel?: number;
  readonly threads?: number;
  readonly seed?: number;
  readonly json?: boolean;
}

const DEFAULT_SECONDS = { heuristic: 5, exact: 60 };

export async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  if (flags.tolerance !== undefined && flags.from === undefined) {
    throw new UsageError('--tolerance needs --from, the plan to stay close to.');
  }
  const input = await loadLine(file, flags);
  const question = await questionOf(input, flags);
  const found = await search(question, {
    seconds: flags.time ?? DEFAULT_SECONDS[isExact(flags) ? 'exact' : 'heuristic'],
    threads: flags.threads,
    seed: flags.seed,
    describe: (progress) =>
      describeProgress(progress, input.cycleTime === undefined ? 's' : 'workers'),
  });

  const result = inFileTerms(found, input);
  console.log(
    flags.json ? JSON.stringify(jsonReport(result, input), null, 2) : textReport(result, input),
  );
  if (!result.plan) process.exitCode = NO_PLAN;
}

async function questionOf(input: LoadedLine, flags: SolveFlags): Promise<PlanQuestion> {
  const { line, problem, cycleTime } = input;
  const present = new Set(problem.workers.map(({ id }) => id));
  return {
    kind: 'PLAN',
    problem,
    method: methodOf(flags),
    cycleTime,
    routine: await routineOf(input, flags),
    reserves: problemOf(line).workers.filter(({ id }) => !present.has(id)),
  };
}

async function routineOf(
  { line, cycleTime }: LoadedLine,
  { from, tolerance = 0 }: SolveFlags,
): Promise<Routine | undefined> {
  if (from === undefined) return undefined;
  if (cycleTime !== undefined) {
    throw new UsageError(
      '--from stays near the shortest cycle time, so it cannot go with a fixed one.',
    );
  }
  return { from: await readEarlierPlan(from, line), tolerance };
}

function describeProgress({ best, bound }: Progress, unit: string): string {
  const found = best === null ? 'no plan yet' : `best plan ${inHundredths(best)} ${unit}`;
  return bound === null ? found : `${found}, none below ${inHundredths(bound)} ${unit}`;
}
