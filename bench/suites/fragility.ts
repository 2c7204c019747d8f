import { missingPairs } from '../../api/design/lessons.ts';
import { type RuleColumns, ruleOf } from '../../platform/problems/rules.ts';
import { demoRules } from '../../prisma/demo/rules.ts';
import { type TimedDemoLine, timedDemoLines } from '../../prisma/demo/times.ts';
import type { FragilityAnswer, FragilityQuestion, Lesson, Problem } from '../../solver/index.ts';
import { decimal, duration, table } from '../report/markdown.ts';
import type { Case, Suite } from '../suite.ts';

const ABSENCE_RATE = 10;
const LEARNT_PERCENT = 120;
const AS_IN_APP = 'Pairs not measured, as in the app';

export const fragility: Suite<Case, FragilityAnswer & { lessons: number }> = {
  name: 'fragility',
  description: "the fragility and training report of the demo centre's first line",
  threads: 1,
  cases: () =>
    [AS_IN_APP, 'Every pair slower than standard'].map((instance) => ({ instance, limit: 60 })),
  async measure({ instance, limit }, lab) {
    const question = demoQuestion(instance === AS_IN_APP);
    return { ...(await lab.ask(question, limit)), lessons: question.learnable.length };
  },
  report: (rows) => ({
    blocks: [
      table(
        [
          'What can be learnt',
          'Lessons weighed',
          'Suggested',
          'Units per hour',
          'Every case proved',
          'Time',
        ],
        rows.map(({ instance, lessons, training, expected, proved, seconds }) => [
          instance,
          lessons,
          training.length,
          decimal(expected?.unitsPerHour ?? NaN, 1),
          proved ? 'yes' : 'no',
          duration(seconds),
        ]),
      ),
    ],
  }),
};

function demoQuestion(isAsInApp: boolean): FragilityQuestion {
  const [line] = timedDemoLines();
  if (!line) throw new Error('The demo has no line.');
  const problem = problemOf(line);
  const isUntried = ({ worker, task }: Lesson) =>
    line.untried[worker] === 1 + problem.tasks.findIndex(({ id }) => id === task);
  const untried = missingPairs(problem, LEARNT_PERCENT).filter(isUntried);
  const slow = problem.workers.flatMap(({ id: worker, times }) =>
    line.tasks.flatMap(([[task], seconds], index) =>
      (times[index] ?? 0) > seconds ? { worker, task, seconds } : [],
    ),
  );
  return {
    kind: 'FRAGILITY',
    problem,
    absenceRate: ABSENCE_RATE,
    learnable: isAsInApp ? untried : slow,
  };
}

/** The line as it is seeded, with names for ids. */
function problemOf({ name, tasks, crew, times }: TimedDemoLine): Problem {
  const workers = Object.keys(crew).map((id) => ({ id, times: times[id] ?? [] }));
  return {
    tasks: tasks.map(([[id], , ...before]) => ({
      id,
      after: before.flatMap((place) => tasks[place - 1]?.[0][0] ?? []),
    })),
    workers,
    rules: demoRules((id) => id)
      .filter(({ columns: { lineId, workerId } }) =>
        lineId ? lineId === name[0] : (workerId ?? '') in crew,
      )
      .map(({ columns }) => ruleOf(columns as RuleColumns)),
    everyoneWorks: true,
    maxStations: workers.length + 1,
    workersPerStation: 1,
  };
}
