import { Lists, withRoom } from './lists.ts';
import { because, CLAUSE, type Literal, PAIR, type Reason, type Trail } from './trail.ts';

/** A clause in the arena: its length, its glue, the conflict that last used it, its literals. */
const GLUE = 1;
const USED = 2;
const HEADER = 3;
/** A learnt clause that spans this few decision levels is kept for good. */
const CORE_GLUE = 3;
/** How many conflicts of recent use make up for one more level. */
const GLUE_PENALTY = 100;

/** A clause of two literals is listed under each. A longer one is watched by two of its own. */
export class Clauses {
  /** Clauses looked at so far: the measure of work. */
  visits = 0;
  readonly #trail: Trail;
  /** By literal: what its pairs imply once it is false, each with the reason. */
  readonly #pairs: Lists;
  /** By literal: the clauses to visit once it is false, each with a literal that may satisfy it. */
  readonly #watches: Lists;
  #arena = new Int32Array(1 << 12);
  #end = 0;

  constructor(trail: Trail) {
    this.#trail = trail;
    this.#pairs = new Lists(trail.values.length);
    this.#watches = new Lists(trail.values.length);
  }

  /** Adds a clause of two literals or more, and gives the reason by which it implies the first. */
  add(literals: readonly Literal[], glue = 0, now = 0): Reason {
    const first = literals[0]!;
    const second = literals[1]!;
    if (literals.length === 2) {
      this.#pairs.push(first, second, because(PAIR, first));
      this.#pairs.push(second, first, because(PAIR, second));
      return because(PAIR, second);
    }
    const clause = this.#end;
    this.#end += HEADER + literals.length;
    const arena = (this.#arena = withRoom(this.#arena, this.#end));
    arena[clause] = literals.length;
    arena[clause + GLUE] = glue;
    arena[clause + USED] = now;
    arena.set(literals, clause + HEADER);
    this.#watches.push(first, clause, second);
    this.#watches.push(second, clause, first);
    return because(CLAUSE, clause);
  }

  /** Draws what the pairs imply once a literal is false. It stops at a conflict. */
  propagatePairs(falsified: Literal, conflict: Literal[]): void {
    const trail = this.#trail;
    const { values } = trail;
    const { items, starts, ends } = this.#pairs;
    const end = ends[falsified]!;
    this.visits += 4 + ((end - starts[falsified]!) >> 3);
    for (let at = starts[falsified]!; at < end; at += 2) {
      const other = items[at]!;
      if (values[other] === 0) trail.push(other, items[at + 1]!);
      else if (values[other]! < 0) {
        conflict.push(falsified, other);
        return;
      }
    }
  }

  /** The same for the long clauses. */
  propagateLong(falsified: Literal, conflict: Literal[]): void {
    const trail = this.#trail;
    const { values } = trail;
    const arena = this.#arena;
    const watches = this.#watches;
    const last = watches.ends[falsified]!;
    let { items } = watches;
    let kept = watches.starts[falsified]!;
    this.visits += (last - kept) >> 1;
    for (let at = kept; at < last; at += 2) {
      const clause = items[at]!;
      let other = items[at + 1]!;
      if (values[other]! <= 0 && conflict.length === 0) {
        const start = clause + HEADER;
        other = arena[start]! ^ arena[start + 1]! ^ falsified;
        if (values[other]! <= 0) {
          const end = start + arena[clause]!;
          let next = start + 2;
          while (next < end && values[arena[next]!]! < 0) next++;
          arena[start] = other;
          if (next < end) {
            const watched = (arena[start + 1] = arena[next]!);
            arena[next] = falsified;
            watches.push(watched, clause, other);
            items = watches.items;
            continue;
          }
          arena[start + 1] = falsified;
          if (values[other] === 0) trail.push(other, because(CLAUSE, clause));
          else for (next = start; next < end; next++) conflict.push(arena[next]!);
        }
      }
      items[kept++] = clause;
      items[kept++] = other;
    }
    watches.ends[falsified] = kept;
  }

  /** Lists the false literals by which a clause implied its first. */
  explain(clause: number, into: Literal[]): void {
    const arena = this.#arena;
    const end = clause + HEADER + arena[clause]!;
    for (let at = clause + HEADER + 1; at < end; at++) into.push(arena[at]!);
  }

  markUsed(clause: number, now: number): void {
    this.#arena[clause + USED] = now;
  }

  /** Forgets the learnt clauses that were used least lately. There must be no decision. */
  reduce(keep: number): void {
    const arena = this.#arena.slice(0, this.#end);
    const { values } = this.#trail;
    const all: number[] = [];
    for (let clause = 0; clause < arena.length; clause += HEADER + arena[clause]!) all.push(clause);
    const worth = (clause: number) => arena[clause + USED]! - GLUE_PENALTY * arena[clause + GLUE]!;
    const learnt = all.filter((clause) => arena[clause + GLUE]! > CORE_GLUE);
    const forgotten = new Set(learnt.sort((a, b) => worth(b) - worth(a)).slice(keep));
    this.#watches.clear();
    this.#end = 0;
    for (const clause of all) {
      if (forgotten.has(clause)) continue;
      const open: Literal[] = [];
      let isSatisfied = false;
      for (let at = clause + HEADER; at < clause + HEADER + arena[clause]!; at++) {
        if (values[arena[at]!] === 0) open.push(arena[at]!);
        else isSatisfied ||= values[arena[at]!]! > 0;
      }
      if (!isSatisfied) this.add(open, arena[clause + GLUE], arena[clause + USED]);
    }
  }
}
