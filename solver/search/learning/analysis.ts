import type { Activity } from './activity.ts';
import type { Clauses } from './clauses.ts';
import type { Sums } from './sums.ts';
import { CLAUSE, DECISION, type Literal, PAIR, SUM, type Trail } from './trail.ts';

/** What is known of a variable during one analysis. */
const UNSEEN = 0;
const IMPLIED = 1;
const NEEDED = 2;
const MAX_DEPTH = 30;

/** Turns a conflict into a clause that keeps the search from repeating it. */
export class Analysis {
  /** How many decision levels the latest clause spans. The fewer, the more useful it is. */
  glue = 0;
  readonly #trail: Trail;
  readonly #clauses: Clauses;
  readonly #sums: Sums;
  readonly #activity: Activity;
  readonly #marks: Uint8Array;
  readonly #marked: number[] = [];
  /** By level: the latest conflict whose clause spans it. */
  readonly #spans: Int32Array;
  /** A stack of the causes being looked at. */
  readonly #causes: Literal[] = [];
  #now = 0;

  constructor(trail: Trail, clauses: Clauses, sums: Sums, activity: Activity) {
    this.#trail = trail;
    this.#clauses = clauses;
    this.#sums = sums;
    this.#activity = activity;
    this.#marks = new Uint8Array(trail.levels.length);
    this.#spans = new Int32Array(trail.levels.length + 1);
  }

  /**
   * Resolves a false clause until one literal of the latest level is left (the first unique
   * implication point). That literal comes first, and one of the next highest level second.
   */
  learn(conflict: readonly Literal[], now: number): Literal[] {
    const { literals, levels, reasons, decisions, size } = this.#trail;
    const marks = this.#marks;
    const causes = this.#causes;
    const learnt: Literal[] = [0];
    this.#now = now;
    for (const literal of conflict) causes.push(literal);
    for (let pending = 0, at = size; ;) {
      while (causes.length > 0) {
        const cause = causes.pop()!;
        const variable = cause >> 1;
        if (marks[variable] !== UNSEEN || levels[variable] === 0) continue;
        this.#mark(variable, IMPLIED);
        this.#activity.bump(variable);
        if (levels[variable] === decisions.length) pending++;
        else learnt.push(cause);
      }
      do at--;
      while (marks[literals[at]! >> 1] === UNSEEN);
      const literal = literals[at]!;
      learnt[0] = literal ^ 1;
      if (--pending === 0) break;
      const reason = reasons[literal >> 1]!;
      if ((reason & 3) === CLAUSE) this.#clauses.markUsed(reason >> 2, now);
      this.#pushCauses(literal);
    }
    const clause = this.#shorten(learnt);
    while (this.#marked.length > 0) marks[this.#marked.pop()!] = UNSEEN;
    return clause;
  }

  /** Drops the literals that the others imply. */
  #shorten(learnt: readonly Literal[]): Literal[] {
    const { levels } = this.#trail;
    this.glue = 0;
    for (const literal of learnt) {
      if (this.#spans[levels[literal >> 1]!] !== this.#now) this.glue++;
      this.#spans[levels[literal >> 1]!] = this.#now;
    }
    const clause = learnt.filter((literal, at) => at === 0 || !this.#isImplied(literal, 0));
    for (let at = 2; at < clause.length; at++) {
      const literal = clause[at]!;
      if (levels[literal >> 1]! <= levels[clause[1]! >> 1]!) continue;
      clause[at] = clause[1]!;
      clause[1] = literal;
    }
    return clause;
  }

  #isImplied(literal: Literal, depth: number): boolean {
    const { levels, reasons } = this.#trail;
    const causes = this.#causes;
    const isInReach = depth < MAX_DEPTH && this.#spans[levels[literal >> 1]!] === this.#now;
    if (!isInReach || reasons[literal >> 1] === DECISION) return false;
    const floor = causes.length;
    let isImplied = true;
    this.#pushCauses(literal ^ 1);
    while (causes.length > floor) {
      const cause = causes.pop()!;
      const variable = cause >> 1;
      if (!isImplied || levels[variable] === 0) continue;
      if (this.#marks[variable] === UNSEEN) {
        this.#mark(variable, this.#isImplied(cause, depth + 1) ? IMPLIED : NEEDED);
      }
      isImplied = this.#marks[variable] === IMPLIED;
    }
    return isImplied;
  }

  /** Stacks the false literals that made this one hold. */
  #pushCauses(literal: Literal): void {
    const reason = this.#trail.reasons[literal >> 1]!;
    const sort = reason & 3;
    if (sort === PAIR) this.#causes.push(reason >> 2);
    else if (sort === CLAUSE) this.#clauses.explain(reason >> 2, this.#causes);
    else if (sort === SUM) this.#sums.explain(reason >> 2, literal, this.#causes);
  }

  #mark(variable: number, mark: number): void {
    this.#marks[variable] = mark;
    this.#marked.push(variable);
  }
}
