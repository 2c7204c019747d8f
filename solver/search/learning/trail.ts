/** Variable v is the literal 2v, and its negation is 2v + 1. */
export type Literal = number;

export const not = (literal: Literal): Literal => literal ^ 1;

/** Why a literal holds: one of these sorts in the two low bits, and which one in the others. */
export type Reason = number;
export const DECISION = 0;
/** A clause of two literals is named by its false one. */
export const PAIR = 1;
export const CLAUSE = 2;
export const SUM = 3;

export const because = (sort: number, which: number): Reason => (which << 2) | sort;

/** The literals that hold, in the order in which they came to. */
export class Trail {
  /** By literal: 1 if it holds, -1 if its negation does, and otherwise 0. */
  readonly values: Int8Array;
  readonly literals: Int32Array;
  /** By variable: the number of decisions ahead of it, its index on the trail, and its reason. */
  readonly levels: Int32Array;
  readonly indices: Int32Array;
  readonly reasons: Int32Array;
  /** The index of each decision. */
  readonly decisions: number[] = [];
  size = 0;

  constructor(variables: number) {
    this.values = new Int8Array(2 * variables);
    this.literals = new Int32Array(variables);
    this.levels = new Int32Array(variables);
    this.indices = new Int32Array(variables);
    this.reasons = new Int32Array(variables);
  }

  push(literal: Literal, reason: Reason): void {
    const variable = literal >> 1;
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[variable] = this.decisions.length;
    this.indices[variable] = this.size;
    this.reasons[variable] = reason;
    this.literals[this.size++] = literal;
  }

  pop(): Literal {
    const literal = this.literals[--this.size]!;
    this.values[literal] = this.values[literal ^ 1] = 0;
    return literal;
  }
}
