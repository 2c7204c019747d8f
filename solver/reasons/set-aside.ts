import type { Budget } from '../budget.ts';
import type { Plan } from '../model/plan.ts';
import type { PlanQuestion } from '../model/question.ts';
import { shrinkConflict, shrinkRemedy } from './shrink.ts';
import {
  brokenRules,
  isPlan,
  requiredAndPreferred,
  type Search,
  type Trial,
  trialsOf,
  withoutRules,
} from './trials.ts';

/** Preferred rules without which there is a plan, and one such plan. */
export interface Concession {
  readonly rules: readonly number[];
  readonly plan: Plan;
}

export interface Concessions {
  /** All of one size, and at least one. */
  readonly choices: readonly Concession[];
  /** Whether it is proved that no fewer rules will do, and that no other choice is as small. */
  readonly complete: boolean;
}

/**
 * The fewest preferred rules that must give way. On a large line a search may neither find a plan
 * that keeps them nor prove that there is none. They then give way too, because a plan that says
 * what it breaks serves a morning better than no plan.
 */
export function fewestToSetAside(
  search: Search,
  question: PlanQuestion,
  budget: Budget,
): Concessions | 'NONE' | 'UNKNOWN' {
  const { preferred } = requiredAndPreferred(question.problem);
  const keepingAll = trialsOf(search, budget, 0.4)(question);
  if (isPlan(keepingAll)) return { choices: [{ rules: [], plan: keepingAll }], complete: true };
  const keepingNone = trialsOf(search, budget, 1)(withoutRules(question, preferred));
  if (!isPlan(keepingNone)) return keepingNone;

  const rest = budget.part(0.6);
  const trial = trialsOf(search, rest);
  let plan = keepingNone;
  const { minimal } = shrinkRemedy(brokenRules(question.problem, plan), (rules) => {
    const finding = trial(withoutRules(question, rules));
    if (isPlan(finding)) plan = finding;
    return finding;
  });
  const first = { rules: brokenRules(question.problem, plan), plan };
  if (first.rules.length === 0) return { choices: [first], complete: true };
  if (keepingAll === 'UNKNOWN' || !minimal) return { choices: [first], complete: false };
  const { choices, complete } = smallestChoices(question, preferred, trial, rest);
  return { choices: choices.length > 0 ? choices : [first], complete };
}

/** A choice must take a rule from every conflict. Each choice that fails shows a new conflict. */
function smallestChoices(
  question: PlanQuestion,
  preferred: readonly number[],
  trial: Trial,
  budget: Budget,
): Concessions {
  const others = (rules: readonly number[]) => preferred.filter((rule) => !rules.includes(rule));
  const conflictAmong = (rules: readonly number[]) =>
    shrinkConflict(rules, (kept) => trial(withoutRules(question, others(kept)))).items;
  const conflicts = [conflictAmong(preferred)];
  const choices: Concession[] = [];

  /** Tries every way to add `room` rules that are not `barred`. False means out of time. */
  const extend = (rules: number[], barred: readonly number[], room: number): boolean => {
    if (!budget.spend()) return false;
    const open = conflicts.find((conflict) => !conflict.some((rule) => rules.includes(rule)));
    if (open) {
      const options = room === 0 ? [] : open.filter((rule) => !barred.includes(rule));
      return options.every((rule, index) =>
        extend([...rules, rule], [...barred, ...options.slice(0, index)], room - 1),
      );
    }
    const finding = trial(withoutRules(question, rules));
    if (finding === 'UNKNOWN') return false;
    if (isPlan(finding)) {
      choices.push({ rules, plan: finding });
      return true;
    }
    conflicts.push(conflictAmong(others(rules)));
    return extend(rules, barred, room);
  };

  for (let size = 1; choices.length === 0; size++) {
    if (!extend([], [], size)) return { choices, complete: false };
  }
  return { choices, complete: true };
}
