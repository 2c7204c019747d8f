import { seededRandom } from '../../solver/index.ts';
import { type DemoLine, demoLines } from './lines.ts';

export interface TimedDemoLine extends DemoLine {
  /** For each of the crew and the guests, seconds in the order of the tasks. Null is "cannot do". */
  readonly times: Readonly<Record<string, readonly (number | null)[]>>;
}

/** Each time is within a quarter of the worker's usual pace, and the same in every demo centre. */
export function timedDemoLines(): TimedDemoLine[] {
  const random = seededRandom(2008);
  return demoLines.map((line) => {
    const workers = Object.entries({ ...line.crew, ...line.guests });
    const times = workers.map(([worker, [pace, ...cannotDo]]) => {
      const own = line.tasks.map(([, standard], index) =>
        cannotDo.includes(index + 1)
          ? null
          : Math.round(2 * standard * pace * (0.75 + random() / 2)) / 2,
      );
      return [worker, own] as const;
    });
    return { ...line, times: Object.fromEntries(times) };
  });
}
