import { inHundredths, planFields } from '../../formats/index.ts';
import type { Result } from '../../solver/index.ts';
import type { LoadedLine } from '../load-line.ts';
import { conflictFields, rulesInFileTerms } from '../report/explanation.ts';

/** The result with the file's own rule indices, and without the made-up workers that it left over. */
export function inFileTerms(result: Result, input: LoadedLine): Result {
  const { plan } = result;
  let hired = 0;
  const renamed = plan?.stations.map((station) => ({
    ...station,
    workers: station.workers.map(() => `W${++hired}`),
  }));
  return {
    ...result,
    ...(input.isCrewOpen && {
      idleWorkers: [],
      plan: plan && { ...plan, stations: renamed ?? [] },
    }),
    ...rulesInFileTerms(result, input),
  };
}

/** What `--json` prints. Scripts rely on it, so fields are only ever added. */
export function jsonReport(result: Result, input: LoadedLine): object {
  const { status, lowerBound, conflict, setAsideRules, changes } = result;
  const { cycleTime, stations } = planFields(result.plan);
  return {
    status,
    cycleTime,
    lowerBound: lowerBound === null ? null : inHundredths(lowerBound),
    stations,
    idleWorkers: result.idleWorkers,
    lapsedRules: result.lapsedRules,
    ...(setAsideRules.length > 0 && { setAsideRules }),
    ...(changes !== null && { changes }),
    ...(conflict && { conflict: conflictFields(conflict, input) }),
    seconds: Math.round(result.seconds * 1000) / 1000,
  };
}
