import { compareCrewSizes } from './crew-sizes/crew-sizes.ts';
import type { CrewSizesAnswer, CrewSizesQuestion } from './crew-sizes/question.ts';
import { assessFragility } from './fragility/fragility.ts';
import type { FragilityAnswer, FragilityQuestion } from './fragility/question.ts';
import { lend } from './lending/lend.ts';
import type { LendingAnswer, LendingQuestion } from './lending/question.ts';
import type { Control } from './model/control.ts';
import type { PlanQuestion } from './model/question.ts';
import type { Result } from './model/result.ts';
import type { RotationAnswer, RotationQuestion } from './rotation/question.ts';
import { rotate } from './rotation/rotate.ts';
import type { ShiftAnswer, ShiftQuestion } from './shift/question.ts';
import { planShift } from './shift/shift.ts';
import { solve } from './solve.ts';

/** Each kind of question that the solver takes, with its answer. Both are plain JSON. */
interface Kinds {
  PLAN: { question: PlanQuestion; answer: Result };
  SHIFT: { question: ShiftQuestion; answer: ShiftAnswer };
  LENDING: { question: LendingQuestion; answer: LendingAnswer };
  FRAGILITY: { question: FragilityQuestion; answer: FragilityAnswer };
  ROTATION: { question: RotationQuestion; answer: RotationAnswer };
  CREW_SIZES: { question: CrewSizesQuestion; answer: CrewSizesAnswer };
}

type Kind = keyof Kinds;
export type Question = Kinds[Kind]['question'];
export type Answer = Kinds[Kind]['answer'];
export type AnswerTo<Q extends Question> = Kinds[Q['kind']]['answer'];

type Solver<K extends Kind> = (
  question: Kinds[K]['question'],
  control: Control,
) => Kinds[K]['answer'];

const solvers: { [K in Kind]: Solver<K> } = {
  PLAN: solve,
  SHIFT: planShift,
  LENDING: lend,
  FRAGILITY: assessFragility,
  ROTATION: rotate,
  CREW_SIZES: compareCrewSizes,
};

/** Answers any kind of question. This is what a search thread runs. */
export function answer<K extends Kind>(
  question: Kinds[K]['question'] & { readonly kind: K },
  control: Control,
): Kinds[K]['answer'] {
  const solver: Solver<K> = solvers[question.kind];
  return solver(question, control);
}
