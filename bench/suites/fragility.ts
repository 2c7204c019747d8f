import { timedDemoLines } from '../../prisma/demo/times.ts';
import type { FragilityAnswer, FragilityQuestion } from '../../solver/index.ts';
import { decimal, duration, table } from '../report/markdown.ts';
import { mean } from '../report/statistics.ts';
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

/** The line as it is seeded. */
function demoQuestion(isAsInApp: boolean): FragilityQuestion {
  const [line] = timedDemoLines();
  if (!line) throw new Error('The demo has no line.');
  const names = line.tasks.map(([[name]]) => name);
  const workers = Object.keys(line.crew).map((id) => ({ id, times: line.times[id] ?? [] }));
  const untried = Object.entries(line.untried).map(([worker, place]) => {
    const known = workers.flatMap(({ times }) => times[place - 1] ?? []);
    const seconds = Math.round(LEARNT_PERCENT * mean(known)) / 100;
    return { worker, task: names[place - 1] ?? '', seconds };
  });
  const slow = workers.flatMap(({ id: worker, times }) =>
    line.tasks.flatMap(([[task], seconds], index) =>
      (times[index] ?? 0) > seconds ? { worker, task, seconds } : [],
    ),
  );
  return {
    kind: 'FRAGILITY',
    problem: {
      tasks: line.tasks.map(([[id], , ...before]) => ({
        id,
        after: before.flatMap((place) => names[place - 1] ?? []),
      })),
      workers,
      rules: [
        { kind: 'NEXT_TO', workers: ['Dani Ortega', 'Elena Roig'] },
        { kind: 'MAX_TASKS', worker: 'Fermín Blasco', count: 2 },
        { kind: 'TASK_AT_STATION', task: 'Close box', station: 'LAST' },
      ],
      everyoneWorks: true,
      maxStations: workers.length + 1,
      workersPerStation: 1,
    },
    absenceRate: ABSENCE_RATE,
    learnable: isAsInApp ? untried : slow,
  };
}
