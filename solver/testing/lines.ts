import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Position, Rule } from '../model/rule.ts';
import { seededRandom } from '../random.ts';

/** A line too large for brute force: quick and slow workers, times in hundredths, some gaps. */
export function generatedLine(taskCount: number, workerCount: number, seed: number): Problem {
  const random = seededRandom(seed);
  const tasks = Array.from({ length: taskCount }, (_, task) => {
    const earlier = [0, 1].map(() => task - 1 - Math.floor(random() * (4 + taskCount / 8)));
    const after = earlier.filter((other) => other >= 0 && random() < 0.65);
    return { id: `t${task}`, after: [...new Set(after)].map((other) => `t${other}`) };
  });
  const standards = tasks.map(() => 5 + 25 * random());
  const workers = Array.from({ length: workerCount }, (_, worker) => {
    const slowness = 1 + random();
    const times = standards.map((standard, task) =>
      task % workerCount !== worker && random() < 0.15
        ? null
        : Math.round(standard * slowness * (50 + 100 * random())) / 100,
    );
    return { id: `w${worker}`, times };
  });
  const settings = { rules: [], everyoneWorks: false, maxStations: null, workersPerStation: 1 };
  return { tasks, workers, ...settings };
}

/** One rule of each kind, all of which a serial plan of three stations or more keeps. */
export function rulesKeptBy({ stations }: Plan, seed: number): Rule[] {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  const anywhere = () => below(stations.length);
  const worker = (at: number) => stations[at]!.workers[0]!;
  const task = (at: number) => stations[at]!.tasks[below(stations[at]!.tasks.length)]!;
  const position = (at: number): Position => {
    if (random() < 0.4) return stations[at]!.number;
    if (at > 0 && at < stations.length - 1) return 'MIDDLE';
    return random() < 0.5 ? 'EITHER_END' : at === 0 ? 'FIRST' : 'LAST';
  };
  const early = () => below(stations.length - 2);
  const busy = stations.find(({ tasks }) => tasks.length > 1)!.tasks;
  const at = <T>(place: number, rule: (place: number) => T) => rule(place);
  return [
    at(anywhere(), (one) => ({ kind: 'MUST_DO', worker: worker(one), task: task(one) })),
    at(early(), (one) => ({ kind: 'MUST_NOT_DO', worker: worker(one), task: task(one + 1) })),
    at(anywhere(), (one) => ({ kind: 'AT_STATION', worker: worker(one), station: position(one) })),
    at(anywhere(), (one) => ({ kind: 'TASK_AT_STATION', task: task(one), station: position(one) })),
    at(anywhere(), (one) => ({
      kind: 'MAX_TASKS',
      worker: worker(one),
      count: stations[one]!.tasks.length,
    })),
    at(anywhere(), (one) => ({
      kind: 'MAX_LOAD',
      worker: worker(one),
      seconds: stations[one]!.time,
    })),
    at(early(), (one) => ({ kind: 'NEXT_TO', workers: [worker(one), worker(one + 1)] })),
    at(early(), (one) => ({ kind: 'NOT_NEXT_TO', workers: [worker(one), worker(one + 2)] })),
    { kind: 'SAME_STATION', tasks: [busy[0], busy[1]] },
    at(early(), (one) => ({ kind: 'DIFFERENT_STATIONS', tasks: [task(one), task(one + 1)] })),
  ] as Rule[];
}
