import type { PlanQuestion } from '../model/question.ts';
import type { ConflictReason } from '../model/result.ts';
import { type Cause, causeOf } from './counting.ts';
import { shrinkConflict } from './shrink.ts';
import { changed, requiredAndPreferred, type Trial, withOnlyRules } from './trials.ts';

/** Why a question has no plan, given a proof that its required rules allow none. */
export function findCause(question: PlanQuestion, trial: Trial): Cause {
  const { required } = requiredAndPreferred(question.problem);
  const bare = withOnlyRules(question, []);
  const withoutRules = required.length > 0 ? trial(bare) : 'NONE';
  if (withoutRules === 'NONE') return causeOf(reasonWithoutRules(bare, trial));

  const { items, minimal } = shrinkConflict(required, (rules) =>
    trial(withOnlyRules(question, rules)),
  );
  const isInDoubt = withoutRules === 'UNKNOWN' && items.length === 1;
  return causeOf('RULES', { rules: items, minimal: minimal && !isInDoubt });
}

/** Lifts the line's limits one after another, and blames the last one that a proof needed. */
function reasonWithoutRules(question: PlanQuestion, trial: Trial): ConflictReason {
  const { everyoneWorks, maxStations } = question.problem;
  const free = changed({ ...question, cycleTime: undefined }, { everyoneWorks: false });
  if (question.cycleTime !== undefined) {
    if (trial(free) !== 'NONE') return 'CYCLE_TIME_TOO_SHORT';
  } else if (everyoneWorks && trial(free) !== 'NONE') {
    return 'NO_TASK_FOR_EVERYONE';
  }
  const needsStations =
    maxStations !== null && trial(changed(free, { maxStations: null })) !== 'NONE';
  return needsStations ? 'TOO_FEW_STATIONS' : 'NO_ORDER';
}
