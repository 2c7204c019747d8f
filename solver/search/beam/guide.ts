import { followersOf, type Line } from '../line/line.ts';
import { sizeOf } from '../line/masks.ts';

/** A way to rank states. No one way suits every line, so the beam takes turns with several. */
export interface Taste {
  /** How much more a task weighs when all others wait for it. */
  readonly followers: number;
  /** How far a slow worker's time counts as worth less than a quick one's, from 0 to 1. */
  readonly pacing: number;
  /** How much more a task weighs, for its length, when it fills a station. */
  readonly bulk: number;
  /** What a task that changes hands weighs, in tasks of average work. */
  readonly steadiness: number;
}

/** How much more a task weighs when a task that is tied to a station's number waits for it. */
const URGENCY = 1;

/** All that the ranking of states needs and that does not depend on the cycle time. */
export class Guide {
  readonly line: Line;
  readonly taste: Taste;
  /** For each worker, the work that one unit of their time is worth. */
  readonly paces: Float64Array;
  /** For each task, how pressing it is to get it done early. */
  readonly weights: Float64Array;
  /** For each task, the kinds of worker who can do it, by rising work (time × pace). */
  readonly rankings: readonly (readonly number[])[];

  constructor(line: Line, taste: Taste) {
    this.line = line;
    this.taste = taste;
    const { tasks, workers } = line;
    const paces = slownessOf(line).map((slowness) => slowness ** -taste.pacing);
    const kinds = workers.flatMap(({ kind }, worker) => (kind === worker ? [kind] : []));
    this.paces = paces;
    this.weights = weightsOf(line, taste);
    this.rankings = tasks.map((_, task) => {
      const work = (kind: number) => workers[kind]!.times[task]! * paces[kind]!;
      return kinds.filter((kind) => work(kind) < Infinity).sort((a, b) => work(a) - work(b));
    });
  }
}

/** Each worker's time for the tasks that they can do, over the mean time for those tasks. */
function slownessOf({ tasks, workers }: Line): Float64Array {
  const means = tasks.map((_, task) => {
    let [sum, count] = [0, 0];
    for (const { times } of workers) {
      if (times[task] === Infinity) continue;
      sum += times[task]!;
      count++;
    }
    return sum / count;
  });
  return Float64Array.from(workers, ({ times }) => {
    let [own, usual] = [1, 1];
    times.forEach((time, task) => {
      if (time === Infinity) return;
      own += time;
      usual += means[task]!;
    });
    return own / usual;
  });
}

function weightsOf(line: Line, taste: Taste): Float64Array {
  const pinned = line.order.filter((task) => line.tasks[task]!.pin > 0);
  return Float64Array.from(followersOf(line), (followers, task) => {
    const share = followers.reduce((sum, word) => sum + sizeOf(word), 0) / line.tasks.length;
    const isUrgent = pinned.some(
      (later) => later === task || (followers[later >> 5]! >>> later) & 1,
    );
    return 1 + taste.followers * share + (isUrgent ? URGENCY : 0);
  });
}
