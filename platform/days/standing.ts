import type { Impasse, Plan } from '../../prisma/generated/client.ts';
import { checkPlan, isBlocking, workersOf, type Station } from '../../solver/index.ts';
import { minutesOf } from '../calendar/stretch.ts';
import { problemOf, type FrozenProblem } from '../problems/freeze.ts';
import type { Period } from './day.ts';
import { differences } from './differences.ts';
import { stationsOf } from './published.ts';

export function plansOf({ published, candidates }: Period): Plan[] {
  return published ? [published, ...candidates] : [...candidates];
}

export function isUpToDate(row: Plan | Impasse, period: Period): boolean {
  return differences(problemOf(row), period.problem).length === 0;
}

export function hasPins(row: Plan | Impasse): boolean {
  return problemOf(row).rules.some(({ id }) => id === null);
}

/** Whether the line has been found unable to run, other than for a supervisor's pins. */
export function isStopped(period: Period): boolean {
  const { impasse } = period;
  return impasse !== null && !hasPins(impasse) && isUpToDate(impasse, period);
}

/** The plan's cycle time with the period's present times, or null if it cannot be worked. */
export function workableCycleTime(plan: Plan, { problem }: Period): number | null {
  const check = checkPlan(problem, stationsOf(plan));
  return check.violations.some(isBlocking) ? null : check.plan.cycleTime;
}

export function isPublishable(plan: Plan, period: Period): boolean {
  return (
    plan.status !== 'PUBLISHED' &&
    isUpToDate(plan, period) &&
    workableCycleTime(plan, period) !== null
  );
}

/** Whole units from the plan on show. */
export function expectedOutput(period: Period): number {
  const cycleTime = period.shown && workableCycleTime(period.shown, period);
  return cycleTime ? Math.floor((minutesOf(period) * 60) / cycleTime + 1e-9) : 0;
}

/** Rules that have lapsed for somebody on the line, because the colleague beside them is not. */
export function lapsedSupport({ rules, workers }: FrozenProblem): string[] {
  const isPresent = (id: string) => workers.some((worker) => worker.id === id);
  return rules
    .filter((rule) => rule.kind === 'NEXT_TO' && workersOf(rule).filter(isPresent).length === 1)
    .flatMap(({ id }) => id ?? []);
}

/** The columns of a plan with these stations, timed by the checker, and whether it is valid. */
export function judge(problem: FrozenProblem, stations: readonly Station[]) {
  const { plan, violations } = checkPlan(problem, stations);
  const setAsideRuleIds = violations.flatMap((violation) =>
    violation.code === 'RULE_BROKEN' && violation.preferred
      ? (problem.rules[violation.rule]?.id ?? [])
      : [],
  );
  return { stations: plan.stations, setAsideRuleIds, faults: violations.filter(isBlocking) };
}
