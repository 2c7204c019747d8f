import { Budget } from '../budget.ts';
import { checkPlan } from '../checker/index.ts';
import type { Control } from '../model/control.ts';
import { crewOf, type Plan } from '../model/plan.ts';
import type { PlanQuestion } from '../model/question.ts';
import type { Result } from '../model/result.ts';
import { type Concession, fewestToSetAside } from './set-aside.ts';
import { brokenRules, requiredAndPreferred, type Search, withoutRules } from './trials.ts';
import { withoutPlan } from './without-plan.ts';

/** The best plan among those that break the fewest preferred rules. */
export function searchWithPreferences(
  search: Search,
  question: PlanQuestion,
  control: Control,
): Result {
  const { problem } = question;
  if (requiredAndPreferred(problem).preferred.length === 0) return search(question, control);

  const budget = new Budget(control);
  const concessions = fewestToSetAside(search, question, budget);
  if (typeof concessions === 'string') {
    return withoutPlan(problem, concessions === 'NONE' ? 'INFEASIBLE' : 'UNKNOWN', budget);
  }
  const { choices, complete } = concessions;
  const [chosen, ...rivals] = ranked(search, question, choices, budget.part(0.6));
  const { rules, plan: start } = chosen!;
  const withRivals = (bound: number | null) =>
    bound === null ? null : Math.min(bound, ...rivals.map((rival) => rival.bound));

  const elapsed = budget.seconds;
  const onProgress: Control['onProgress'] = (progress) =>
    control.onProgress?.({
      ...progress,
      seconds: elapsed + progress.seconds,
      bound: withRivals(progress.bound),
    });
  const result = budget.run((limits) =>
    search({ ...withoutRules(question, rules), start: start.stations }, { ...limits, onProgress }),
  );

  const plan = result.plan ?? start;
  const { idleWorkers, lapsedRules } = checkPlan(problem, plan.stations);
  // Rivals were compared by speed alone, so one of them might be closer to the routine.
  const beatsRivals = rivals.every(({ bound }) => !question.routine && bound >= chosen!.value);
  return {
    ...result,
    status: result.status === 'OPTIMAL' && complete && beatsRivals ? 'OPTIMAL' : 'FEASIBLE',
    plan,
    lowerBound: withRivals(result.lowerBound),
    idleWorkers,
    lapsedRules,
    setAsideRules: brokenRules(problem, plan),
    nodes: budget.work,
    seconds: budget.seconds,
  };
}

interface Ranked extends Concession {
  /** The objective's value in `plan`, and a bound on it without these rules. */
  readonly value: number;
  readonly bound: number;
}

/** Equally small choices, the one with the best plan first. */
function ranked(
  search: Search,
  { problem, cycleTime }: PlanQuestion,
  choices: readonly Concession[],
  budget: Budget,
): Ranked[] {
  const valueOf = (plan: Plan) => (cycleTime === undefined ? plan.cycleTime : crewOf(plan).length);
  const searched = choices.map(({ rules, plan: start }, index) => {
    if (choices.length === 1 || budget.isSpent()) {
      return { rules, plan: start, value: valueOf(start), bound: 0 };
    }
    const rival = withoutRules({ kind: 'PLAN', problem, cycleTime, start: start.stations }, rules);
    const result = budget.part(1 / (choices.length - index)).run((limits) => search(rival, limits));
    const plan = result.plan ?? start;
    const value = valueOf(plan);
    const bound = result.status === 'OPTIMAL' ? value : (result.lowerBound ?? 0);
    return { rules, plan, value, bound };
  });
  return searched.sort((a, b) => a.value - b.value);
}
