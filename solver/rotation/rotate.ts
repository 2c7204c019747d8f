import { Budget } from '../budget.ts';
import { checkPlan } from '../checker/index.ts';
import { isProved } from '../crew.ts';
import type { Control } from '../model/control.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Conflict, Result } from '../model/result.ts';
import { ProblemError, validateProblem } from '../model/validate.ts';
import { causeOf } from '../reasons/counting.ts';
import { solve } from '../solve.ts';
import { stoppingWhen } from '../stopping.ts';
import { exhaust } from './exhaustive.ts';
import { improve } from './improvement.ts';
import { Inspector } from './inspector.ts';
import { rotationLine } from './line.ts';
import { MAX_PERIODS, type RotationAnswer, type RotationQuestion } from './question.ts';
import { MARGIN, RotationRecord, seated } from './record.ts';
import { placesOf } from './seating.ts';

/** Each is a share of the time that is left when its turn comes. */
const SHARE_FOR_FASTEST_PLAN = 0.2;
const SHARE_FOR_PROOF = 0.1;

/** Starts with the fastest plan in every period, and spends the time to spare on variety. */
export function rotate(question: RotationQuestion, control: Control): RotationAnswer {
  validate(question);
  const { periods, limit } = question;
  const budget = new Budget(control);
  const wanted = 'meanCycleTime' in limit ? limit.meanCycleTime : Infinity;
  const fastest = fastestPlan(question.problem, wanted, budget);
  const { plan, lapsedRules, setAsideRules } = fastest;
  const common = { bestCycleTime: plan?.cycleTime ?? null, lapsedRules, setAsideRules };
  if (!plan || exceeds(plan.cycleTime, wanted)) {
    const conflict = conflictOf(fastest, wanted);
    const nothing = { variety: null, varietyBound: null, meanCycleTime: null, periods: [] };
    const status = conflict ? 'INFEASIBLE' : 'UNKNOWN';
    return { status, ...nothing, ...common, conflict, seconds: budget.seconds };
  }

  const rules = question.problem.rules.filter((_, rule) => !setAsideRules.includes(rule));
  const line = rotationLine({ ...question.problem, rules });
  const mean = 'outputLoss' in limit ? plan.cycleTime / (1 - limit.outputLoss / 100) : wanted;
  const totalTime = 100 * periods * mean;
  const longestCycle = totalTime - 100 * (periods - 1) * (fastest.lowerBound ?? 0);
  const report = () => {
    const { variety: best, bound } = record;
    control.onProgress?.({ seconds: budget.seconds, best, bound, plan: null });
  };
  const terms = { line, periods, totalTime, longestCycle };
  const record = new RotationRecord(terms, placesOf(line, plan.stations), report);
  report();
  if (!record.isProved) exhaust(record, budget.part(SHARE_FOR_PROOF));
  improve(record, budget);

  const plans = plansOf(record);
  return {
    status: record.isProved ? 'OPTIMAL' : 'FEASIBLE',
    variety: record.variety,
    varietyBound: record.bound,
    meanCycleTime: plans.reduce((sum, { cycleTime }) => sum + cycleTime, 0) / periods,
    periods: plans,
    ...common,
    conflict: null,
    seconds: budget.seconds,
  };
}

/** It takes more than its share only while it has neither a plan within `wanted` nor a proof. */
function fastestPlan(problem: Problem, wanted: number, budget: Budget): Result {
  const first = budget
    .part(SHARE_FOR_FASTEST_PLAN)
    .run((control) => solve({ kind: 'PLAN', problem }, control));
  const isEnough = ({ plan }: Pick<Result, 'plan'>) =>
    plan !== null && !exceeds(plan.cycleTime, wanted);
  if (isEnough(first) || isProved(first)) return first;
  return budget.run((control) =>
    solve({ kind: 'PLAN', problem, start: first.plan?.stations }, stoppingWhen(isEnough, control)),
  );
}

function conflictOf({ conflict, lowerBound, plan }: Result, wanted: number): Conflict | null {
  if (conflict || !exceeds(lowerBound ?? 0, wanted)) return conflict;
  return {
    ...causeOf('CYCLE_TIME_TOO_SHORT'),
    remedies: plan ? [{ kind: 'LONGER_CYCLE', cycleTime: plan.cycleTime }] : [],
  };
}

function plansOf({ terms: { line }, periods }: RotationRecord): Plan[] {
  const inspector = new Inspector(line);
  return seated(line, periods).seatings.map((seating) => {
    const { plan, violations } = checkPlan(line.problem, inspector.stationsOf(seating));
    if (violations.length > 0) {
      throw new Error(`A rotation has an invalid plan: ${JSON.stringify(violations)}`);
    }
    return plan;
  });
}

function exceeds(seconds: number, limit: number): boolean {
  return 100 * (seconds - limit) > MARGIN;
}

function validate({ problem, periods, limit }: RotationQuestion): void {
  validateProblem(problem);
  if (!Number.isInteger(periods) || periods < 1 || periods > MAX_PERIODS) {
    throw new ProblemError(`There are ${periods} periods. There must be 1 to ${MAX_PERIODS}.`);
  }
  if ('outputLoss' in limit) {
    if (limit.outputLoss >= 0 && limit.outputLoss < 100) return;
    throw new ProblemError(
      `The loss of output is ${limit.outputLoss}. It must be a percentage, from 0 to below 100.`,
    );
  }
  if (!(Number.isFinite(limit.meanCycleTime) && limit.meanCycleTime >= 0)) {
    throw new ProblemError(
      `The mean cycle time is ${limit.meanCycleTime}. It must be a number of seconds, zero or more.`,
    );
  }
}
