/**
 * The best states that have seated the same number of workers. A state is a key of whole words.
 * A heap keeps the worst on top, ready to give way, and a hash table finds duplicates.
 */
export class Level {
  readonly keys: Int32Array;
  readonly scores: Float64Array;
  /** The upheaval and the longest station time on the way to each state. */
  readonly upheavals: Float64Array;
  readonly peaks: Float64Array;
  /** The state that each one grew from, and how many workers it added. */
  readonly parents: Int32Array;
  readonly crewSizes: Int32Array;
  /** Only a state that scores less gets in. */
  threshold = Infinity;
  size = 0;
  readonly #width: number;
  readonly #words: number;
  readonly #heap: Int32Array;
  /** Each state's index in the heap. */
  readonly #places: Int32Array;
  /** Chains of states by hash. A link is a state's index plus one, and 0 ends the chain. */
  readonly #buckets: Int32Array;
  readonly #links: Int32Array;

  /** It takes `Level.bytes` of the memory, from `offset` on. */
  constructor(width: number, words: number, memory: ArrayBuffer, offset: number) {
    this.#width = width;
    this.#words = words;
    const bucketCount = 2 ** Math.ceil(Math.log2(width));
    const reals = (index: number) => new Float64Array(memory, offset + 8 * width * index, width);
    const wholes = (index: number, length = width) =>
      new Int32Array(memory, offset + 4 * width * (6 + index), length);
    [this.scores, this.upheavals, this.peaks] = [reals(0), reals(1), reals(2)];
    [this.parents, this.crewSizes] = [wholes(0), wholes(1)];
    [this.#heap, this.#places, this.#links] = [wholes(2), wholes(3), wholes(4)];
    this.keys = wholes(5, width * words);
    this.#buckets = wholes(5 + words, bucketCount).fill(0);
  }

  /** Room for the states and two buckets each, in whole multiples of eight bytes. */
  static bytes(width: number, words: number): number {
    return width * 8 * Math.ceil((52 + 4 * words) / 8);
  }

  /** Whether a state may have been turned away. */
  get isFull(): boolean {
    return this.size === this.#width;
  }

  /** The states, best first. */
  ranked(): Int32Array {
    const { scores } = this;
    return this.#heap.slice(0, this.size).sort((a, b) => scores[a]! - scores[b]!);
  }

  /** Keeps the state if it is among the best, and was not reached before in a better way. */
  add(key: Int32Array, score: number, way: Way): void {
    if (score >= this.threshold) return;
    const bucket = this.#bucketOf(key, 0);
    let state = this.#find(key, bucket);
    if (state < 0) {
      state = this.#makeRoom(score);
      this.keys.set(key, state * this.#words);
      this.#links[state] = this.#buckets[bucket]!;
      this.#buckets[bucket] = state + 1;
    } else if ((way.upheaval - this.upheavals[state]! || way.peak - this.peaks[state]!) >= 0) {
      return;
    } else if (score < this.scores[state]!) {
      this.scores[state] = score;
      this.#sink(state, this.#places[state]!);
    }
    this.upheavals[state] = way.upheaval;
    this.peaks[state] = way.peak;
    this.parents[state] = way.parent;
    this.crewSizes[state] = way.crewSize;
    if (this.isFull) this.threshold = this.scores[this.#heap[0]!]!;
  }

  #bucketOf(words: Int32Array, start: number): number {
    let hash = 0;
    for (let word = start; word < start + this.#words; word++) {
      hash = Math.imul(hash ^ words[word]!, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash & (this.#buckets.length - 1);
  }

  #find(key: Int32Array, bucket: number): number {
    const words = this.#words;
    for (let link = this.#buckets[bucket]!; link > 0; link = this.#links[link - 1]!) {
      const start = (link - 1) * words;
      let word = 0;
      while (word < words && this.keys[start + word] === key[word]) word++;
      if (word === words) return link - 1;
    }
    return -1;
  }

  /** A free index, or that of the worst state, which is dropped. */
  #makeRoom(score: number): number {
    const state = this.isFull ? this.#heap[0]! : this.size;
    this.scores[state] = score;
    if (this.isFull) {
      this.#unlink(state);
      this.#sink(state, 0);
    } else {
      this.#rise(state, this.size++);
    }
    return state;
  }

  #unlink(state: number): void {
    const bucket = this.#bucketOf(this.keys, state * this.#words);
    let link = this.#buckets[bucket]!;
    if (link === state + 1) {
      this.#buckets[bucket] = this.#links[state]!;
      return;
    }
    while (this.#links[link - 1] !== state + 1) link = this.#links[link - 1]!;
    this.#links[link - 1] = this.#links[state]!;
  }

  #put(state: number, at: number): void {
    this.#heap[at] = state;
    this.#places[state] = at;
  }

  #rise(state: number, from: number): void {
    const heap = this.#heap;
    const { scores } = this;
    let at = from;
    while (at > 0 && scores[heap[(at - 1) >> 1]!]! < scores[state]!) {
      this.#put(heap[(at - 1) >> 1]!, at);
      at = (at - 1) >> 1;
    }
    this.#put(state, at);
  }

  #sink(state: number, from: number): void {
    const heap = this.#heap;
    const { scores, size } = this;
    let at = from;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && scores[heap[child + 1]!]! > scores[heap[child]!]!) child++;
      if (scores[heap[child]!]! <= scores[state]!) break;
      this.#put(heap[child]!, at);
      at = child;
    }
    this.#put(state, at);
  }
}

/** How a state was reached. */
export interface Way {
  parent: number;
  crewSize: number;
  upheaval: number;
  peak: number;
}
