import type { Incumbent } from './incumbent.ts';
import type { Layout, Post } from './line/layout.ts';
import type { Line } from './line/line.ts';

/** The words that threads change atomically. */
const LOCK = 0;
const CLOSED = 1;
const TICKETS = 2;
/** A ring of notes follows them. This word counts all the words that were ever written to it. */
const WRITTEN = 3;
const RING = 4;
const RING_WORDS = 1 << 16;
/** The numbers that the lock guards. Each task's and worker's station number follows them. */
const VALUE = 0;
const BOUND = 1;
const PLACES = 2;

const wordsFor = (isShared: boolean) => RING + (isShared ? RING_WORDS : 0);

/** What the threads of one search share: the best plan and bound, tickets, and notes. */
export class Board {
  readonly memory: ArrayBufferLike;
  readonly #words: Int32Array;
  readonly #numbers: Float64Array;
  /** How far this thread has read the ring. */
  #seen = 0;

  constructor(memory: ArrayBufferLike) {
    this.memory = memory;
    this.#words = new Int32Array(memory, 0, wordsFor(this.isShared));
    this.#numbers = new Float64Array(memory, this.#words.byteLength);
  }

  static for({ tasks, workers }: Line, isShared: boolean): Board {
    const bytes = 4 * wordsFor(isShared) + 8 * (PLACES + tasks.length + workers.length);
    const board = new Board(isShared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes));
    board.#numbers[VALUE] = Infinity;
    return board;
  }

  get isShared(): boolean {
    return !(this.memory instanceof ArrayBuffer);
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

  /** Leaves both the board and the incumbent with the better plan and bound, unless it is busy. */
  exchange(incumbent: Incumbent): boolean {
    const numbers = this.#numbers;
    if (numbers[VALUE] === incumbent.value && numbers[BOUND] === incumbent.bound) return true;
    return this.trade(incumbent, null) !== null;
  }

  /**
   * Exchanges the incumbent, and with it notes: lists of whole numbers that hold for any better
   * plan. It is null if the board is busy. Nobody waits, so a thread that dies holds up no other.
   */
  trade(incumbent: Incumbent, notes: readonly (readonly number[])[] | null): number[][] | null {
    const numbers = this.#numbers;
    if (Atomics.compareExchange(this.#words, LOCK, 0, 1) !== 0) return null;
    if (incumbent.value < numbers[VALUE]!) this.#write(incumbent);
    const better = numbers[VALUE]! < incumbent.value ? this.#read(incumbent.line) : null;
    const bound = (numbers[BOUND] = Math.max(numbers[BOUND]!, incumbent.bound));
    const news = notes ? this.#passNotes(notes) : [];
    Atomics.store(this.#words, LOCK, 0);
    if (better) incumbent.offer(better);
    incumbent.raiseBound(bound);
    return news;
  }

  /** A thread that has fallen a whole ring behind misses those notes. */
  #passNotes(notes: readonly (readonly number[])[]): number[][] {
    const words = this.#words;
    const next = () => RING + (this.#seen++ & (RING_WORDS - 1));
    const unread = () => (words[WRITTEN]! - this.#seen) >>> 0;
    const news: number[][] = [];
    if (unread() > RING_WORDS) this.#seen = words[WRITTEN]!;
    while (unread() > 0) news.push(Array.from({ length: words[next()]! }, () => words[next()]!));
    for (const note of notes) for (const word of [note.length, ...note]) words[next()] = word;
    words[WRITTEN] = this.#seen;
    return news;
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
