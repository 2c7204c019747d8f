import { Budget } from '../budget.ts';
import type { Control } from '../model/control.ts';
import type { Station } from '../model/plan.ts';
import { steadiest } from '../search/index.ts';
import { solve } from '../solve.ts';
import type { PeriodAnswer, ShiftAnswer, ShiftPeriod, ShiftQuestion } from './question.ts';

/** Of a period's time, where there is a routine to keep as well. */
const SHARE_FOR_FASTEST = 0.6;
/** Of the rest. What is left then goes to making the fastest plan steadier at no cost. */
const SHARE_FOR_STEADIEST = 0.7;

/** Plans the periods in order, each close to the one before. Time that one leaves goes to the rest. */
export function planShift(question: ShiftQuestion, control: Control): ShiftAnswer {
  const { periods } = question;
  const budget = new Budget(control);
  let previous: readonly Station[] | null = null;
  return {
    periods: periods.map((period, index) => {
      const from = period.from ?? previous;
      const part = budget.part(1 / (periods.length - index));
      const onProgress = index === 0 ? control.onProgress : undefined;
      const answer = planPeriod({ ...period, from }, question, part, onProgress);
      previous = (answer.steadiest ?? answer.fastest).plan?.stations ?? from;
      return answer;
    }),
  };
}

function planPeriod(
  { problem, reserves, from }: ShiftPeriod,
  { tolerance, agreedCycleTime = 0 }: ShiftQuestion,
  budget: Budget,
  onProgress: Control['onProgress'],
): PeriodAnswer {
  const fastest = budget
    .part(from ? SHARE_FOR_FASTEST : 1)
    .run((control) =>
      solve(
        { kind: 'PLAN', problem, reserves, start: from ?? undefined },
        { ...control, onProgress },
      ),
    );
  if (!from || !fastest.plan) return { fastest, steadiest: null };

  const steadiestWithin = (percent: number, share: number) =>
    budget
      .part(share)
      .run((control) => steadiest(problem, fastest, { from, tolerance: percent }, control));
  const { cycleTime } = fastest.plan;
  const slack = cycleTime > 0 ? Math.max(1, agreedCycleTime / cycleTime) : 1;
  const steady = steadiestWithin(slack * (100 + tolerance) - 100, SHARE_FOR_STEADIEST);
  const costsOutput = steady.plan !== null && steady.plan.cycleTime > cycleTime;
  return costsOutput
    ? { fastest: steadiestWithin(0, 1), steadiest: steady }
    : { fastest: steady, steadiest: null };
}
