import { because, CLAUSE, type Literal, PAIR, type Reason, type Trail } from './trail.ts';

/** A clause in the arena: its length, its glue, the conflict that last used it, its literals. */
const GLUE = 1;
const USED = 2;
const HEADER = 3;
/** A learnt clause that spans this few decision levels is kept for good. */
const CORE_GLUE = 3;

/** Clauses, each watched by two of its literals. Those of two literals are plain implications. */
export class Clauses {
  /** Clauses looked at so far: the measure of work. */
  visits = 0;
  readonly #trail: Trail;
  /** By literal: what it implies. */
  readonly #implied: Literal[][];
  /** By literal: the clauses to visit once it is false, each with a literal that may satisfy it. */
  readonly #watches: number[][];
  #arena = new Int32Array(1 << 12);
  #end = 0;

  constructor(trail: Trail) {
    this.#trail = trail;
    this.#implied = Array.from(trail.values, () => []);
    this.#watches = Array.from(trail.values, () => []);
  }

  /** Adds a clause of two literals or more, and gives the reason by which it implies the first. */
  add(literals: readonly Literal[], glue = 0, now = 0): Reason {
    const first = literals[0]!;
    const second = literals[1]!;
    if (literals.length === 2) {
      this.#implied[first ^ 1]!.push(second);
      this.#implied[second ^ 1]!.push(first);
      return because(PAIR, second);
    }
    const clause = this.#end;
    this.#end += HEADER + literals.length;
    if (this.#end > this.#arena.length) {
      const arena = new Int32Array(2 * this.#end);
      arena.set(this.#arena);
      this.#arena = arena;
    }
    this.#arena[clause] = literals.length;
    this.#arena[clause + GLUE] = glue;
    this.#arena[clause + USED] = now;
    this.#arena.set(literals, clause + HEADER);
    this.#watches[first]!.push(clause, second);
    this.#watches[second]!.push(clause, first);
    return because(CLAUSE, clause);
  }

  /** Draws what follows from a literal. On a conflict, it gives the false clause and is false. */
  propagate(literal: Literal, conflict: Literal[]): boolean {
    const trail = this.#trail;
    const { values } = trail;
    const falsified = literal ^ 1;
    for (const implied of this.#implied[literal]!) {
      if (values[implied] === 0) trail.push(implied, because(PAIR, falsified));
      else if (values[implied]! < 0) return !conflict.push(implied, falsified);
    }
    const arena = this.#arena;
    const watches = this.#watches[falsified]!;
    const count = watches.length;
    let kept = 0;
    this.visits += 4 + (count >> 1);
    for (let at = 0; at < count; at += 2) {
      const clause = watches[at]!;
      let other = watches[at + 1]!;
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
            this.#watches[watched]!.push(clause, other);
            continue;
          }
          arena[start + 1] = falsified;
          if (values[other] === 0) trail.push(other, because(CLAUSE, clause));
          else for (next = start; next < end; next++) conflict.push(arena[next]!);
        }
      }
      watches[kept++] = clause;
      watches[kept++] = other;
    }
    if (kept < count) watches.length = kept;
    return conflict.length === 0;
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
    const worth = (clause: number) => arena[clause + USED]! - 100 * arena[clause + GLUE]!;
    const learnt = all.filter((clause) => arena[clause + GLUE]! > CORE_GLUE);
    const forgotten = new Set(learnt.sort((a, b) => worth(b) - worth(a)).slice(keep));
    for (const watches of this.#watches) watches.length = 0;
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
