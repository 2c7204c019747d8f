import { mirrorEnds, type Spot } from './ends.ts';
import { sizeOf } from './masks.ts';

/**
 * A problem as the searches see it. Tasks and workers are indices, times are whole units, and
 * each rule is filed under the task or worker that it binds.
 */
export interface Line {
  readonly tasks: readonly LineTask[];
  readonly workers: readonly LineWorker[];
  /** The tasks in an order in which they can be done. */
  readonly order: readonly number[];
  /** The hundredths of a second in one unit of time. */
  readonly unit: number;
  /** The highest station number that a plan may, or could usefully, have. */
  readonly places: number;
  /** The station numbers that rules name, rising. */
  readonly pins: readonly number[];
  /** How many workers may share a station. */
  readonly crewSize: number;
  /** Whether there is a routine to keep to. */
  readonly hasRoutine: boolean;
  /** Whether the rules contradict each other on their face. */
  readonly isContradictory: boolean;
}

/** One task of the problem, or several that must share a station. */
export interface LineTask extends Spot {
  /** The indices of the problem's tasks. */
  readonly parts: readonly number[];
  readonly predecessors: number[];
  readonly successors: number[];
  /** The tasks that must be at another station. */
  readonly apart: number[];
  /** The workers who must do it. */
  readonly owners: number[];
  /** For each part that can stay in the same hands, who did it in the routine. */
  readonly formerCrews: (readonly number[])[];
}

export interface LineWorker extends Spot {
  /** Infinity for a task that they cannot or may not do. */
  readonly times: Float64Array;
  maxTasks: number;
  maxLoad: number;
  /** Whether they must have a station. */
  isRequired: boolean;
  /** The tasks that they must do. */
  readonly duties: number[];
  readonly nextTo: number[];
  readonly notNextTo: number[];
  /** Their station's number in the routine, or 0. */
  formerSeat: number;
  /** The first worker who is interchangeable with them, which may be themself. */
  kind: number;
}

/** The same line seen from its far end. */
export function mirror(line: Line): Line {
  const flip = (number: number) => (number === 0 ? 0 : line.places + 1 - number);
  const spot = ({ ends, pin }: Spot) => ({ ends: mirrorEnds(ends), pin: flip(pin) });
  return {
    ...line,
    tasks: line.tasks.map((task) => ({
      ...task,
      ...spot(task),
      predecessors: task.successors,
      successors: task.predecessors,
    })),
    workers: line.workers.map((worker) => ({
      ...worker,
      ...spot(worker),
      formerSeat: flip(worker.formerSeat),
    })),
    order: line.order.toReversed(),
    pins: line.pins.map(flip).reverse(),
  };
}

/** For each task, the set of all tasks that wait for it, however indirectly, as bits. */
export function followersOf({ tasks, order }: Line): Int32Array[] {
  const words = (tasks.length + 31) >> 5;
  const bits = new Int32Array(tasks.length * words);
  const followers = tasks.map((_, task) => bits.subarray(task * words, (task + 1) * words));
  for (const task of order.toReversed()) {
    const own = followers[task]!;
    for (const next of tasks[task]!.successors) {
      own[next >> 5]! |= 1 << next;
      for (let word = 0; word < words; word++) own[word]! |= followers[next]![word]!;
    }
  }
  return followers;
}

/** The share of the pairs of tasks whose order is fixed, from 0 to 1. */
export function orderStrength(line: Line): number {
  const count = line.tasks.length;
  let ordered = 0;
  for (const words of followersOf(line)) for (const word of words) ordered += sizeOf(word);
  return ordered / ((count * (count - 1)) / 2 || 1);
}
