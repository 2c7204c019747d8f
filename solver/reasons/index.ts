import { Budget } from '../budget.ts';
import type { Control } from '../model/control.ts';
import type { PlanQuestion } from '../model/question.ts';
import type { Result } from '../model/result.ts';
import { findCause } from './cause.ts';
import { causeByCounting } from './counting.ts';
import { searchWithPreferences } from './preferences.ts';
import { findRemedies } from './remedies.ts';
import { sketchingFirst } from './sketch.ts';
import { type Search, trialsOf } from './trials.ts';
import { withoutPlan } from './without-plan.ts';

export type { Search } from './trials.ts';

/** Somebody is waiting to hear that there is no plan, however long a plan might have taken. */
const MOST_SECONDS_FOR_REMEDIES = 5;

/** Answers with a search, lets preferred rules give way, and says why if there is no plan. */
export function searchWithReasons(
  search: Search,
  question: PlanQuestion,
  control: Control,
): Result {
  const budget = new Budget(control);
  const full = countingFirst(sketchingFirst(search));
  const result = searchWithPreferences(full, question, control);
  if (result.status !== 'INFEASIBLE' || question.explain === false) return result;

  budget.spend(result.nodes);
  const cause = causeByCounting(question) ?? findCause(question, trialsOf(full, budget.part(0.7)));
  const share = Math.min(1, MOST_SECONDS_FOR_REMEDIES / control.seconds) || 1;
  const conflict = { ...cause, remedies: findRemedies(full, question, cause, budget.part(share)) };
  return { ...result, conflict, nodes: budget.work, seconds: budget.seconds };
}

function countingFirst(search: Search): Search {
  return (question, control) =>
    causeByCounting(question)
      ? withoutPlan(question.problem, 'INFEASIBLE', new Budget(control))
      : search(question, control);
}
