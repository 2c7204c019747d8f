import fc from 'fast-check';
import type { Line, LineRule } from '../index.ts';

/** Names that spreadsheets, JavaScript or the readers could take for something else. */
const TRICKY_NAMES = [
  ...['=1+1', '+34', '-', '@home', "'quoted", "'=1", '="007"', '<b>x</b>', '__proto__', '_x0041_'],
  ...['Total', 'Time', 'After', 'Task', 'Max', 'no', 'x', 'Notes', 'Ana (min)', 'Worker: Total'],
  ...['1', '2', '007', '1.250', '1:30', '1-2', 'a, b', 'a; b', 'say "hi"', '# 1', 'Núria', '张三'],
];

const name = fc.oneof(
  fc.constantFrom(...TRICKY_NAMES),
  fc.string({ minLength: 1 }).filter((text) => text === text.trim()),
);
const names = (maxLength: number) => fc.uniqueArray(name, { minLength: 1, maxLength });
const seconds = fc.integer({ min: 0, max: 200_000 }).map((hundredths) => hundredths / 100);
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
const count = fc.integer({ min: 1, max: 9 });

function workerOf(name: string, tasks: string[]) {
  const cell = fc.tuple(fc.oneof(seconds, fc.constantFrom(null, undefined)), fc.boolean());
  return fc.tuple(...tasks.map(() => cell)).map((cells) => {
    const estimates = tasks.filter((_, task) => cells[task]?.[0] != null && cells[task][1]);
    const times = tasks.flatMap((task, index) => {
      const time = cells[index]?.[0];
      return time === undefined ? [] : [[task, time] as const];
    });
    return {
      name,
      times: new Map(times),
      estimates: estimates.length > 0 ? new Set(estimates) : undefined,
    };
  });
}

function ruleOf(tasks: string[], workers: string[]): fc.Arbitrary<LineRule> {
  const [task, worker] = [fc.constantFrom(...tasks), fc.constantFrom(...workers)];
  const station = fc.oneof(count, fc.constantFrom('FIRST', 'LAST', 'EITHER_END', 'MIDDLE'));
  const pair = (among: string[]) => fc.shuffledSubarray(among, { minLength: 2, maxLength: 2 });
  const kind = fc.constantFrom;
  const fields = [
    { kind: kind('MUST_DO', 'MUST_NOT_DO'), worker, task },
    { kind: kind('AT_STATION'), worker, station },
    { kind: kind('TASK_AT_STATION'), task, station },
    { kind: kind('MAX_TASKS'), worker, count },
    { kind: kind('MAX_LOAD'), worker, seconds },
    workers.length > 1 && { kind: kind('NEXT_TO', 'NOT_NEXT_TO'), workers: pair(workers) },
    tasks.length > 1 && { kind: kind('SAME_STATION', 'DIFFERENT_STATIONS'), tasks: pair(tasks) },
  ];
  const terms = {
    preferred: maybe(kind(true)),
    from: maybe(kind('2026-03-02')),
    until: maybe(kind('2026-09-30')),
    review: maybe(kind('2026-06-01')),
  };
  const rules = fields.flatMap((own) => (own ? fc.record<object>({ ...own, ...terms }) : []));
  return fc.oneof(...rules) as fc.Arbitrary<LineRule>;
}

/** Small lines with everything that a line can have. */
export const lines: fc.Arbitrary<Line> = fc.tuple(names(6), names(4)).chain(([tasks, workers]) =>
  fc.record({
    name: fc.option(name),
    tasks: fc.tuple(
      ...tasks.map((task, index) =>
        fc.record({
          name: fc.constant(task),
          after: fc.subarray(tasks.slice(0, index)),
          instruction: maybe(name),
          standardTime: maybe(seconds),
        }),
      ),
    ),
    workers: fc.tuple(...workers.map((worker) => workerOf(worker, tasks))),
    rules: fc.array(ruleOf(tasks, workers), { maxLength: 4 }),
    everyoneWorks: fc.boolean(),
    maxStations: fc.option(count),
    workersPerStation: maybe(count),
    dailyTarget: maybe(count),
  }),
);

/** The same cases on every run. FUZZ=100 tries a hundred times as many. */
export const runs = (count: number) => ({
  seed: 1,
  numRuns: count * Number(process.env.FUZZ ?? 1),
});
