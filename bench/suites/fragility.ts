import { timedDemoLines } from '../../prisma/demo/times.ts';
import type { FragilityAnswer, FragilityQuestion } from '../../solver/index.ts';
import { decimal, duration, table } from '../report/markdown.ts';
import type { Case, Suite } from '../suite.ts';

const ABSENCE_RATE = 10;

export const fragility: Suite<Case, FragilityAnswer & { lessons: number }> = {
  name: 'fragility',
  description: "the fragility and training report of the demo centre's first line",
  threads: 1,
  cases: () => [{ instance: 'Control boards', limit: 60 }],
  async measure({ limit }, lab) {
    const question = demoQuestion();
    return { ...(await lab.ask(question, limit)), lessons: question.learnable.length };
  },
  report: (rows) => ({
    blocks: [
      table(
        ['Line', 'Lessons weighed', 'Suggested', 'Units per hour', 'Every case proved', 'Time'],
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

/** The line as it is seeded. Whoever is slower than a task's standard time may learn to meet it. */
function demoQuestion(): FragilityQuestion {
  const [line] = timedDemoLines();
  if (!line) throw new Error('The demo has no line.');
  const names = line.tasks.map(([[name]]) => name);
  const workers = Object.keys(line.crew).map((id) => ({ id, times: line.times[id] ?? [] }));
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
    learnable: workers.flatMap(({ id: worker, times }) =>
      line.tasks.flatMap(([[task], seconds], index) =>
        (times[index] ?? 0) > seconds ? { worker, task, seconds } : [],
      ),
    ),
  };
}
