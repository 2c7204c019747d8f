import { inHundredths, planFields } from '../../formats/index.ts';
import type { Conflict, Result } from '../../solver/index.ts';
import type { LoadedLine } from '../load-line.ts';
import { describeConflict, describeRemedy } from './wording.ts';

type RuleFindings = Pick<Result, 'lapsedRules' | 'setAsideRules' | 'conflict'>;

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

export function rulesInFileTerms(
  { lapsedRules, setAsideRules, conflict }: RuleFindings,
  { line, ruleIndices }: LoadedLine,
): RuleFindings {
  const inFile = (indices: readonly number[]) =>
    indices.flatMap((index) => ruleIndices[index] ?? []);
  const applied = new Set(ruleIndices);
  const outOfDate = [...line.rules.keys()].filter((index) => !applied.has(index));
  return {
    lapsedRules: [...inFile(lapsedRules), ...outOfDate].sort((a, b) => a - b),
    setAsideRules: inFile(setAsideRules),
    conflict: conflict && {
      ...conflict,
      rules: inFile(conflict.rules),
      remedies: conflict.remedies.map((remedy) =>
        'rules' in remedy ? { ...remedy, rules: inFile(remedy.rules) } : remedy,
      ),
    },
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

export function conflictFields(conflict: Conflict, input: LoadedLine): object {
  return {
    message: describeConflict(conflict, input),
    ...conflict,
    remedies: conflict.remedies.map((remedy) => ({
      message: describeRemedy(remedy, input.line),
      ...remedy,
      cycleTime: inHundredths(remedy.cycleTime),
    })),
  };
}
