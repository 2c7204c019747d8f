import type { Budget } from '../budget.ts';
import { checkPlan } from '../checker/index.ts';
import type { Control, Progress } from '../model/control.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { PlanQuestion } from '../model/question.ts';
import type { Result } from '../model/result.ts';
import { rulesInForce } from '../model/rules-in-force.ts';
import { stoppingWhen } from '../stopping.ts';

/** Takes every rule as required, and gives no reasons. */
export type Search = (question: PlanQuestion, control: Control) => Result;

/** What a trial found: any plan, or a proof that there is none, or neither in its time. */
export type Finding = Plan | 'NONE' | 'UNKNOWN';

/** Whether a question has a plan at all. */
export type Trial = (question: PlanQuestion) => Finding;

/** Most trials end at once. One that does not must leave time for those after it. */
const TRIAL_SHARE = 0.25;

/** Trials by the default search, each of which stops at its first plan. */
export function trialsOf(search: Search, budget: Budget, share = TRIAL_SHARE): Trial {
  const hasPlan = ({ plan }: Progress) => plan !== null;
  return ({ problem, cycleTime, start }) => {
    // A search still tries its start when it has no time.
    if (!start && budget.isSpent()) return 'UNKNOWN';
    const { status, plan } = budget
      .part(share)
      .run((limits) =>
        search({ kind: 'PLAN', problem, cycleTime, start }, stoppingWhen(hasPlan, limits)),
      );
    return plan ?? (status === 'INFEASIBLE' ? 'NONE' : 'UNKNOWN');
  };
}

export function isPlan(finding: Finding): finding is Plan {
  return typeof finding !== 'string';
}

export function changed(question: PlanQuestion, changes: Partial<Problem>): PlanQuestion {
  return { ...question, problem: { ...question.problem, ...changes } };
}

export function withoutRules(question: PlanQuestion, indices: readonly number[]): PlanQuestion {
  const dropped = new Set(indices);
  return changed(question, {
    rules: question.problem.rules.filter((_, index) => !dropped.has(index)),
  });
}

export function withOnlyRules(question: PlanQuestion, indices: readonly number[]): PlanQuestion {
  return changed(question, { rules: indices.map((index) => question.problem.rules[index]!) });
}

export function withoutPreferred(question: PlanQuestion): PlanQuestion {
  return changed(question, { rules: question.problem.rules.filter((rule) => !rule.preferred) });
}

/** The indices of the rules in force. */
export function requiredAndPreferred(problem: Problem): {
  required: number[];
  preferred: number[];
} {
  const rules = rulesInForce(problem);
  return {
    required: rules.filter(({ rule }) => !rule.preferred).map(({ index }) => index),
    preferred: rules.filter(({ rule }) => rule.preferred).map(({ index }) => index),
  };
}

export function brokenRules(problem: Problem, plan: Plan): number[] {
  return checkPlan(problem, plan.stations).violations.flatMap((violation) =>
    violation.code === 'RULE_BROKEN' ? [violation.rule] : [],
  );
}
