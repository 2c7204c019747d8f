import type { Control } from './model/control.ts';
import type { PlanQuestion } from './model/question.ts';
import type { Result } from './model/result.ts';
import { ProblemError, validateQuestion } from './model/validate.ts';
import { answerByPaper } from './paper/answer.ts';
import { isPaperMethod } from './paper/method.ts';
import { paperRefusal, PaperRefusalError } from './paper/refusal.ts';
import { type Search, searchWithReasons } from './reasons/index.ts';
import { search } from './search/index.ts';

/** The best plan that the method finds within the limits, or the reason why there is none. */
export function solve(question: PlanQuestion, control: Control): Result {
  validateQuestion(question);
  if (isPaperMethod(question.method)) validateForPaper(question);
  return searchWithReasons(searchByMethod, question, control);
}

const searchByMethod: Search = (question, control) =>
  isPaperMethod(question.method)
    ? answerByPaper(question, question.method, control)
    : search(question, control);

function validateForPaper({ problem, routine }: PlanQuestion): void {
  const refusal = paperRefusal(problem);
  if (refusal) throw new PaperRefusalError(refusal);
  if (routine) {
    throw new ProblemError(
      "The paper's procedures cannot stay close to an earlier plan. Use the beam or exact method.",
    );
  }
}
