import { Lists } from './lists.ts';
import { because, type Literal, SUM, type Trail } from './trail.ts';

export interface Term {
  readonly literal: Literal;
  /** A whole number above zero. */
  readonly weight: number;
}

/** "The weights of the literals that hold add up to at most a limit." */
class Sum {
  /** By falling weight. */
  readonly literals: Int32Array;
  readonly weights: Float64Array;
  /** The terms that hold, in the order of the trail. */
  readonly held: Int32Array;
  count = 0;
  total = 0;
  limit = Infinity;

  constructor(terms: readonly Term[]) {
    const sorted = terms.toSorted((a, b) => b.weight - a.weight);
    this.literals = Int32Array.from(sorted, ({ literal }) => literal);
    this.weights = Float64Array.from(sorted, ({ weight }) => weight);
    this.held = new Int32Array(terms.length);
  }
}

/** Limits on weighted sums of literals. Each explains itself by a clause, when it is asked. */
export class Sums {
  readonly #trail: Trail;
  readonly #sums: Sum[] = [];
  /** By literal: the sums that it is in, each with the index of its term. */
  readonly #terms: Lists;

  constructor(trail: Trail, sums: readonly (readonly Term[])[]) {
    this.#trail = trail;
    this.#terms = new Lists(trail.values.length);
    sums.forEach((terms, index) => {
      const sum = new Sum(terms);
      this.#sums.push(sum);
      sum.literals.forEach((literal, term) => this.#terms.push(literal, index, term));
    });
  }

  /** Lowers a limit, while there is no decision. It is false if the sum is already past it. */
  limit(index: number, limit: number): boolean {
    this.#sums[index]!.limit = limit;
    return this.#enforce(index, []);
  }

  /** Counts a literal that now holds. On a conflict, it gives the false clause and is false. */
  count(literal: Literal, conflict: Literal[]): boolean {
    const { items: terms, starts, ends } = this.#terms;
    let isKept = true;
    for (let at = starts[literal]!; at < ends[literal]!; at += 2) {
      const sum = this.#sums[terms[at]!]!;
      sum.held[sum.count++] = terms[at + 1]!;
      sum.total += sum.weights[terms[at + 1]!]!;
      isKept &&= this.#enforce(terms[at]!, conflict);
    }
    return isKept;
  }

  uncount(literal: Literal): void {
    const { items: terms, starts, ends } = this.#terms;
    for (let at = starts[literal]!; at < ends[literal]!; at += 2) {
      const sum = this.#sums[terms[at]!]!;
      sum.total -= sum.weights[sum.held[--sum.count]!]!;
    }
  }

  /** Lists the false literals by which a sum implied `literal`. */
  explain(index: number, literal: Literal, into: Literal[]): void {
    const { items: terms, starts } = this.#terms;
    let at = starts[literal ^ 1]!;
    while (terms[at] !== index) at += 2;
    const sum = this.#sums[index]!;
    this.#blame(sum, sum.weights[terms[at + 1]!]!, this.#trail.indices[literal >> 1]!, into);
  }

  #enforce(index: number, conflict: Literal[]): boolean {
    const trail = this.#trail;
    const sum = this.#sums[index]!;
    const { literals, weights } = sum;
    const slack = sum.limit - sum.total;
    if (slack < 0) {
      this.#blame(sum, 0, trail.size, conflict);
      return false;
    }
    for (let term = 0; term < weights.length && weights[term]! > slack; term++) {
      if (trail.values[literals[term]!] === 0) trail.push(literals[term]! ^ 1, because(SUM, index));
    }
    return true;
  }

  /** Enough of the terms ahead of a place on the trail to leave no room for `extra`. */
  #blame(sum: Sum, extra: number, before: number, into: Literal[]): void {
    const { indices, levels } = this.#trail;
    const { literals, weights, held } = sum;
    let excess = sum.total + extra - sum.limit;
    for (let at = sum.count - 1; at >= 0; at--) {
      const literal = literals[held[at]!]!;
      const weight = weights[held[at]!]!;
      if (levels[literal >> 1] === 0) return;
      if (indices[literal >> 1]! >= before || weight < excess) excess -= weight;
      else into.push(literal ^ 1);
    }
  }
}
