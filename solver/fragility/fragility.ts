import { Budget } from '../budget.ts';
import { isProved } from '../crew.ts';
import type { Control } from '../model/control.ts';
import { ProblemError, validateProblem } from '../model/validate.ts';
import { seededRandom } from '../random.ts';
import { uncoveredTasks } from '../reasons/counting.ts';
import { shareReporter } from '../share-reporter.ts';
import { daysOf } from './days.ts';
import { taught } from './lessons.ts';
import type { AbsenceEffect, FragilityAnswer, FragilityQuestion } from './question.ts';
import { awayIds, expectedOf, onDay, stopsOf, type Study, studyOf } from './study.ts';
import { Trainer } from './training.ts';

/** The part of the budget, and of the progress bar, that absences get when training follows. */
const SHARE_FOR_ABSENCES = 0.4;

/** Solves the line on every kind of day, and then again with each lesson that might help. */
export function assessFragility(question: FragilityQuestion, control: Control): FragilityAnswer {
  validate(question);
  const { problem, absenceRate, learnable, suggestions = 3 } = question;
  const budget = new Budget(control);
  const report = shareReporter(control, budget);
  const share = learnable.length > 0 && suggestions > 0 ? SHARE_FOR_ABSENCES : 1;

  const days = daysOf(problem.workers.length, absenceRate / 100, seededRandom(budget.seed));
  const study = studyOf(problem, days, budget.part(share), (done) => report(share * done));
  const isWhole = study.results.length === days.length;
  const trainer = new Trainer(study, learnable, budget);
  const training = isWhole
    ? trainer.suggest(suggestions, (done) => report(share + (1 - share) * done))
    : [];
  const complete = isWhole && trainer.complete;
  if (complete) report(1);

  return {
    complete,
    proved: complete && trainer.proved && study.results.every(isProved),
    cycleTime: study.results[0]?.plan?.cycleTime ?? null,
    // The days start with nobody away, and then with each worker in turn.
    absences: problem.workers.map((_, worker) => effectOf(study, 1 + worker)),
    stoppingPairs: stopsOf(study)
      .filter((index) => days[index]!.away.length === 2)
      .map((index) => effectOf(study, index)),
    expected: isWhole ? expectedOf(study) : null,
    training,
    seconds: budget.seconds,
  };
}

function effectOf(study: Study, index: number): AbsenceEffect {
  const result = study.results[index];
  return {
    away: awayIds(study, index),
    status: result?.status ?? 'UNKNOWN',
    cycleTime: result?.plan?.cycleTime ?? null,
    uncoveredTasks: uncoveredTasks(onDay(study.problem, study.days[index]!)),
  };
}

function validate({ problem, absenceRate, learnable, suggestions = 0 }: FragilityQuestion): void {
  validateProblem(problem);
  validateProblem(taught(problem, learnable));
  if (!(absenceRate >= 0 && absenceRate <= 100)) {
    throw new ProblemError(`The absence rate is ${absenceRate}. It must be from 0 to 100 percent.`);
  }
  if (!Number.isInteger(suggestions) || suggestions < 0) {
    throw new ProblemError(`The number of suggestions is ${suggestions}. It must be a whole one.`);
  }
}
