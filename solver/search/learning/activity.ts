const DECAY = 0.95;

/** The variables in a heap, with those on top that took part in the most recent conflicts. */
export class Activity {
  readonly #importances: Float64Array;
  readonly #scores: Float64Array;
  readonly #heap: Int32Array;
  /** Each variable's index in the heap, or -1. */
  readonly #places: Int32Array;
  #size: number;
  #increment = 1;

  constructor(importances: readonly number[]) {
    const variables = importances.length;
    this.#importances = Float64Array.from(importances);
    this.#scores = new Float64Array(variables);
    this.#heap = Int32Array.from({ length: variables }, (_, variable) => variable);
    this.#places = this.#heap.slice();
    this.#size = variables;
  }

  bump(variable: number): void {
    this.#scores[variable]! += this.#increment * this.#importances[variable]!;
    if (this.#places[variable]! >= 0) this.#rise(variable, this.#places[variable]!);
  }

  /** Makes all earlier bumps count for less. */
  decay(): void {
    this.#increment /= DECAY;
    if (this.#increment < 1e100) return;
    this.#scores.forEach((score, variable) => (this.#scores[variable] = score / 1e100));
    this.#increment /= 1e100;
  }

  restore(variable: number): void {
    if (this.#places[variable]! < 0) this.#rise(variable, this.#size++);
  }

  /** Takes out the most active variable. It is -1 when there is none. */
  pop(): number {
    if (this.#size === 0) return -1;
    const heap = this.#heap;
    const scores = this.#scores;
    const top = heap[0]!;
    const size = --this.#size;
    const moved = heap[size]!;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && scores[heap[child + 1]!]! > scores[heap[child]!]!) child++;
      if (scores[heap[child]!]! <= scores[moved]!) break;
      this.#put(heap[child]!, at);
      at = child;
    }
    this.#put(moved, at);
    this.#places[top] = -1;
    return top;
  }

  #rise(variable: number, from: number): void {
    let at = from;
    while (at > 0 && this.#scores[this.#heap[(at - 1) >> 1]!]! < this.#scores[variable]!) {
      this.#put(this.#heap[(at - 1) >> 1]!, at);
      at = (at - 1) >> 1;
    }
    this.#put(variable, at);
  }

  #put(variable: number, at: number): void {
    this.#heap[at] = variable;
    this.#places[variable] = at;
  }
}
