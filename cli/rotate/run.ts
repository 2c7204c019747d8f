import { NO_PLAN } from '../exit-status.ts';
import type { LineFlags } from '../line-input.ts';
import { loadCrew } from '../load-line.ts';
import { rulesInFileTerms } from '../report/explanation.ts';
import { search } from '../search.ts';
import { jsonReport, textReport } from './report.ts';

export interface RotateFlags extends LineFlags {
  readonly periods: number;
  readonly meanCycleTime: number;
  readonly time: number;
  readonly parallel?: number;
  readonly seed?: number;
  readonly json?: boolean;
}

export async function runRotate(file: string, flags: RotateFlags): Promise<void> {
  const { periods, meanCycleTime } = flags;
  const input = { ...(await loadCrew(file, flags)), cycleTime: meanCycleTime };
  const found = await search(
    { kind: 'ROTATION', problem: input.problem, periods, limit: { meanCycleTime } },
    {
      seconds: flags.time,
      seed: flags.seed,
      describe: ({ best, bound }) => `variety ${best ?? 0} of at most ${bound ?? 0}`,
    },
  );
  const rotation = { ...found, ...rulesInFileTerms(found, input) };
  console.log(
    flags.json ? JSON.stringify(jsonReport(rotation, input), null, 2) : textReport(rotation, input),
  );
  if (rotation.variety === null) process.exitCode = NO_PLAN;
}
