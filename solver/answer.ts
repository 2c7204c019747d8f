import type { Control } from './model/control.ts';
import type { PlanQuestion } from './model/question.ts';
import type { Result } from './model/result.ts';
import { solve } from './solve.ts';

/** Each kind of question that the solver takes, with its answer. Both are plain JSON. */
interface Kinds {
  PLAN: { question: PlanQuestion; answer: Result };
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
};

/** Answers any kind of question. This is what a search thread runs. */
export function answer<K extends Kind>(
  question: Kinds[K]['question'] & { readonly kind: K },
  control: Control,
): Kinds[K]['answer'] {
  const solver: Solver<K> = solvers[question.kind];
  return solver(question, control);
}
