import { inHundredths } from '../../formats/index.ts';
import type { Conflict, Result } from '../../solver/index.ts';
import type { LoadedLine } from '../load-line.ts';
import { describeConflict, describeRemedy, describeRules, inSeconds } from './wording.ts';

/** What a plan and a rotation both say about the rules, and about why there is no plan. */
type Explanation = Pick<Result, 'lapsedRules' | 'setAsideRules' | 'conflict'>;

/** With the file's own rule indices. A rule that is not in force on the day counts as lapsed. */
export function rulesInFileTerms(
  { lapsedRules, setAsideRules, conflict }: Explanation,
  { line, ruleIndices }: LoadedLine,
): Explanation {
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

export function closingNotes(
  { lapsedRules, setAsideRules, seconds }: Explanation & Pick<Result, 'seconds'>,
  { line }: LoadedLine,
): string[] {
  return [
    lapsedRules.length > 0 &&
      `Rules that do not apply on this day: ${describeRules(lapsedRules, line)}.`,
    setAsideRules.length > 0 &&
      `Preferred rules that had to give way: ${describeRules(setAsideRules, line)}.`,
    `Searched for ${inSeconds(seconds)}.`,
  ].filter((note) => note !== false);
}

export function withoutPlan({ conflict }: Explanation, input: LoadedLine): string {
  if (!conflict)
    return 'No plan was found in time, though there may be one. Allow longer with --time.';
  const remedies = conflict.remedies.map((remedy) => `\n  ${describeRemedy(remedy, input.line)}`);
  const advice =
    remedies.length > 0
      ? `\n\nThese changes give a plan, with this cycle time:${remedies.join('')}`
      : '';
  return `No plan is possible. ${describeConflict(conflict, input)}${advice}`;
}
