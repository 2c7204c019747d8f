/** Many growing lists of whole numbers in one typed array, where a hot loop reads them fastest. */
export class Lists {
  /** It is replaced when it is full, so it must be read again after a `push`. */
  items = new Int32Array(1 << 12);
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly #limits: Int32Array;
  #used = 0;

  constructor(count: number) {
    this.starts = new Int32Array(count);
    this.ends = new Int32Array(count);
    this.#limits = new Int32Array(count);
  }

  /** Items come in pairs. */
  push(list: number, first: number, second: number): void {
    if (this.ends[list] === this.#limits[list]) this.#move(list);
    const end = this.ends[list]!;
    this.items[end] = first;
    this.items[end + 1] = second;
    this.ends[list] = end + 2;
  }

  clear(): void {
    for (const bounds of [this.starts, this.ends, this.#limits]) bounds.fill(0);
    this.#used = 0;
  }

  /** Gives a full list twice the room, behind all others. */
  #move(list: number): void {
    const length = this.ends[list]! - this.starts[list]!;
    const start = this.#used;
    this.#used += Math.max(4, 2 * length);
    this.items = withRoom(this.items, this.#used);
    this.items.copyWithin(start, this.starts[list]!, this.ends[list]);
    this.starts[list] = start;
    this.ends[list] = start + length;
    this.#limits[list] = this.#used;
  }
}

/** The array itself if it is long enough, and otherwise a longer copy. */
export function withRoom(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const longer = new Int32Array(2 * length);
  longer.set(array);
  return longer;
}
