import type { Line } from '../line/line.ts';
import type { Candidates } from './candidates.ts';
import type { Opening } from './opening.ts';
import type { State } from './state.ts';

/** What a load must achieve to be worth a state. */
export interface Needs {
  /** It must gain more than this. The listener raises it as the beam fills with better states. */
  gain: number;
  /** It must take at least this much work off the later stations, or they overflow. */
  work: number;
  /** Its tolls may be at most this. */
  toll: number;
  /** At most this many tasks that would still fit may be left out. */
  spares: number;
}

/** Hears of each load while the opening holds it. */
export type LoadListener = (time: number, gain: number, toll: number, spares: number) => void;

/** Enumerates the loads of the next station depth first, the most promising branch first. */
export class Loads {
  readonly needs: Needs = { gain: 0, work: 0, toll: 0, spares: 0 };
  /** By position among the candidates: the work that the task takes off the later stations. */
  readonly works: Float64Array;
  readonly #line: Line;
  readonly #state: State;
  readonly #opening: Opening;
  readonly #candidates: Candidates;
  readonly #listener: LoadListener;
  /** From each position on: the work beyond `#pace` × time, and the tolls below zero. */
  readonly #bonuses: Float64Array;
  readonly #refunds: Float64Array;
  /** The tasks that were left out by choice. */
  readonly #passed: number[] = [];
  #pace = 1;
  #stepsLeft = 0;
  #isGreedy = false;

  constructor(
    line: Line,
    state: State,
    opening: Opening,
    candidates: Candidates,
    listener: LoadListener,
  ) {
    this.#line = line;
    this.#state = state;
    this.#opening = opening;
    this.#candidates = candidates;
    this.#listener = listener;
    this.works = new Float64Array(line.tasks.length);
    this.#bonuses = new Float64Array(line.tasks.length + 1);
    this.#refunds = new Float64Array(line.tasks.length + 1);
  }

  /** Tells the listener of the loads, and returns the steps left: below zero if it was cut short. */
  enumerate(pace: number, steps: number): number {
    const { count, tasks } = this.#candidates;
    const { times, tolls, capacity } = this.#opening;
    this.#pace = pace;
    this.#stepsLeft = steps;
    this.#bonuses[count] = this.#refunds[count] = 0;
    for (let at = count - 1; at >= 0; at--) {
      const task = tasks[at]!;
      const bonus = Math.max(0, this.works[at]! - pace * times[task]!);
      this.#bonuses[at] = this.#bonuses[at + 1]! + bonus;
      this.#refunds[at] = this.#refunds[at + 1]! + Math.min(0, tolls[task]!);
    }
    this.#extend(0, capacity, 0, 0, 0);
    if (this.#stepsLeft >= 0) return this.#stepsLeft;
    // The bound may have led to nothing but loads that are not full. Taking all that fits cannot.
    this.#isGreedy = true;
    this.#stepsLeft = count + 1;
    this.#extend(0, capacity, 0, 0, 0);
    this.#isGreedy = false;
    return -1;
  }

  #extend(from: number, room: number, gain: number, work: number, toll: number): void {
    const candidates = this.#candidates;
    const opening = this.#opening;
    const { needs } = this;
    const { count, tasks, skips, isDue } = candidates;
    let at = from;
    for (; at < count && !this.#canTake(tasks[at]!, room); at = skips[at]!) {
      if (isDue[tasks[at]!]) return;
    }
    if (--this.#stepsLeft < 0 || toll + this.#refunds[at]! > needs.toll) return;
    if (at === count) {
      if (work >= needs.work) this.#finish(room, gain, toll);
      return;
    }
    if (work + this.#pace * room + this.#bonuses[at]! < needs.work) return;

    const task = tasks[at]!;
    const rest = room - opening.times[task]!;
    const gained = gain + candidates.gains[at]!;
    const withIt = gained + candidates.bestGain(at + 1, rest);
    const without = isDue[task] ? -Infinity : gain + candidates.bestGain(skips[at]!, room);
    for (let turn = 0; turn < 2; turn++) {
      if ((turn === 0) === (this.#isGreedy || withIt >= without)) {
        if (withIt <= needs.gain) return;
        opening.take(task);
        this.#extend(at + 1, rest, gained, work + this.works[at]!, toll + opening.tolls[task]!);
        opening.giveBack();
      } else {
        if (without <= needs.gain) return;
        this.#passed.push(task);
        this.#extend(skips[at]!, room, gain, work, toll);
        this.#passed.pop();
      }
    }
  }

  #canTake(task: number, room: number): boolean {
    const opening = this.#opening;
    if (opening.times[task]! > room) return false;
    for (const earlier of this.#line.tasks[task]!.predecessors) {
      if (!this.#state.isDone[earlier] && !opening.isTaken[earlier]) return false;
    }
    return opening.hasRoomFor(task);
  }

  #finish(room: number, gain: number, toll: number): void {
    const opening = this.#opening;
    if (gain <= this.needs.gain || opening.tasks.length === 0) return;
    let spares = 0;
    for (const task of this.#passed) {
      if (opening.times[task]! > room || !opening.hasRoomFor(task)) continue;
      if (++spares > this.needs.spares) return;
    }
    this.#listener(opening.capacity - room, gain, toll, spares);
  }
}
