import type { Incumbent } from './incumbent.ts';
import type { Layout, Post } from './line/layout.ts';
import type { Line } from './line/line.ts';

/** The words that threads change atomically. */
const LOCK = 0;
const CLOSED = 1;
const TICKETS = 2;
const WORD_BYTES = 16;
/** The numbers that the lock guards. Each task's and worker's station number follows them. */
const VALUE = 0;
const BOUND = 1;
const PLACES = 2;

/** Memory that the threads of one search share: the best plan and bound, and whose turn it is. */
export class Board {
  readonly memory: ArrayBufferLike;
  readonly #words: Int32Array;
  readonly #numbers: Float64Array;

  constructor(memory: ArrayBufferLike) {
    this.memory = memory;
    this.#words = new Int32Array(memory, 0, WORD_BYTES / 4);
    this.#numbers = new Float64Array(memory, WORD_BYTES);
  }

  static for({ tasks, workers }: Line, isShared: boolean): Board {
    const bytes = WORD_BYTES + 8 * (PLACES + tasks.length + workers.length);
    const board = new Board(isShared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes));
    board.#numbers[VALUE] = Infinity;
    return board;
  }

  get isClosed(): boolean {
    return Atomics.load(this.#words, CLOSED) !== 0;
  }

  /** Sends the helpers home. */
  close(): void {
    Atomics.store(this.#words, CLOSED, 1);
  }

  /** Hands out 0, 1, 2 and so on, each to one thread only. */
  takeTicket(): number {
    return Atomics.add(this.#words, TICKETS, 1);
  }

  /**
   * Leaves both the board and the incumbent with the better plan and bound. It is false if another
   * thread is at it just now: nobody waits, so a thread that dies cannot hold up the others.
   */
  exchange(incumbent: Incumbent): boolean {
    const numbers = this.#numbers;
    if (numbers[VALUE] === incumbent.value && numbers[BOUND] === incumbent.bound) return true;
    if (Atomics.compareExchange(this.#words, LOCK, 0, 1) !== 0) return false;
    if (incumbent.value < numbers[VALUE]!) this.#write(incumbent);
    const better = numbers[VALUE]! < incumbent.value ? this.#read(incumbent.line) : null;
    const bound = (numbers[BOUND] = Math.max(numbers[BOUND]!, incumbent.bound));
    Atomics.store(this.#words, LOCK, 0);
    if (better) incumbent.offer(better);
    incumbent.raiseBound(bound);
    return true;
  }

  #write({ line, layout, value }: Incumbent): void {
    const numbers = this.#numbers.fill(0, PLACES);
    numbers[VALUE] = value;
    for (const { number, crew, tasks } of layout!) {
      for (const task of tasks) numbers[PLACES + task] = number;
      for (const worker of crew) numbers[PLACES + line.tasks.length + worker] = number;
    }
  }

  #read({ tasks, workers }: Line): Layout {
    const posts = new Map<number, Post & { crew: number[]; tasks: number[] }>();
    tasks.forEach((_, task) => {
      const number = this.#numbers[PLACES + task]!;
      if (!posts.has(number)) posts.set(number, { number, crew: [], tasks: [] });
      posts.get(number)!.tasks.push(task);
    });
    workers.forEach((_, worker) => {
      posts.get(this.#numbers[PLACES + tasks.length + worker]!)?.crew.push(worker);
    });
    return [...posts.values()].sort((a, b) => a.number - b.number);
  }
}
