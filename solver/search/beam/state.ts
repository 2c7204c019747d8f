import type { Post } from '../line/layout.ts';
import type { Line } from '../line/line.ts';

/**
 * A line whose first stations are filled. Its key holds all that the other stations depend on: a
 * bit for each task done, worker seated, and worker with a neighbour rule at the latest station;
 * and that station's number. This class unpacks one key at a time.
 */
export class State {
  /** The length of a key. */
  readonly words: number;
  readonly isDone: Uint8Array;
  readonly isSeated: Uint8Array;
  readonly tasksLeft: number[] = [];
  readonly workersLeft: number[] = [];
  /** The tasks left whose predecessors are all done. */
  readonly ready: number[] = [];
  /** For each task left, how many of its predecessors are left. */
  readonly waiting: Int32Array;
  /** The workers at the latest station who have a neighbour rule. */
  readonly neighbours: number[] = [];
  /** The latest station's number, or 0 at the start of the line. */
  number = 0;
  readonly #line: Line;
  readonly #key: Int32Array;
  readonly #child: Int32Array;
  /** The first bit of the seated workers, and of the neighbours. */
  readonly #seatedBit: number;
  readonly #neighbourBit: number;
  readonly #sociable: readonly number[];

  constructor(line: Line) {
    const { tasks, workers } = line;
    this.#line = line;
    this.#sociable = workers.flatMap(({ nextTo, notNextTo }, worker) =>
      nextTo.length + notNextTo.length > 0 ? [worker] : [],
    );
    this.#seatedBit = NUMBER_BITS + tasks.length;
    this.#neighbourBit = this.#seatedBit + workers.length;
    this.words = (this.#neighbourBit + this.#sociable.length + 31) >> 5;
    this.#key = new Int32Array(this.words);
    this.#child = new Int32Array(this.words);
    this.isDone = new Uint8Array(tasks.length);
    this.isSeated = new Uint8Array(workers.length);
    this.waiting = new Int32Array(tasks.length);
  }

  unpack(keys: Int32Array, state: number): void {
    const { tasks, workers, order } = this.#line;
    const key = this.#key;
    for (let word = 0; word < this.words; word++) key[word] = keys[state * this.words + word]!;
    this.number = (key[0]! >>> 0) + key[1]! * 2 ** 32;
    this.tasksLeft.length = this.workersLeft.length = 0;
    this.ready.length = this.neighbours.length = 0;
    for (const task of order) {
      this.isDone[task] = bit(key, NUMBER_BITS + task);
      if (this.isDone[task]) continue;
      let waiting = 0;
      for (const earlier of tasks[task]!.predecessors) waiting += 1 - this.isDone[earlier]!;
      this.waiting[task] = waiting;
      this.tasksLeft.push(task);
      if (waiting === 0) this.ready.push(task);
    }
    for (let worker = 0; worker < workers.length; worker++) {
      this.isSeated[worker] = bit(key, this.#seatedBit + worker);
      if (!this.isSeated[worker]) this.workersLeft.push(worker);
    }
    this.#sociable.forEach((worker, index) => {
      if (bit(key, this.#neighbourBit + index)) this.neighbours.push(worker);
    });
  }

  /** The key after one more station. It is good until the next call. */
  keyAfter({ number, crew, tasks }: Post): Int32Array {
    const child = this.#child;
    for (let word = 2; word < this.words; word++) child[word] = this.#key[word]!;
    child[0] = number;
    child[1] = number / 2 ** 32;
    for (const task of tasks) flip(child, NUMBER_BITS + task);
    for (const worker of crew) flip(child, this.#seatedBit + worker);
    for (let index = 0; index < this.#sociable.length; index++) {
      const at = this.#neighbourBit + index;
      if ((bit(child, at) === 1) !== crew.includes(this.#sociable[index]!)) flip(child, at);
    }
    return child;
  }
}

/** A rule may name any safe integer as a station's number. */
const NUMBER_BITS = 64;

function bit(words: Int32Array, index: number): number {
  return (words[index >> 5]! >>> index) & 1;
}

function flip(words: Int32Array, index: number): void {
  words[index >> 5]! ^= 1 << index;
}
