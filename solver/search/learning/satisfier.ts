import type { Budget } from '../../budget.ts';
import { Activity } from './activity.ts';
import { Analysis } from './analysis.ts';
import { Clauses } from './clauses.ts';
import { Sums, type Term } from './sums.ts';
import { DECISION, type Literal, not, Trail } from './trail.ts';

/** Variables, clauses over them, and weighted sums whose limits are set later. */
export interface Formula {
  /** For each variable, how much its part in a conflict counts towards deciding it next. */
  readonly importances: readonly number[];
  readonly clauses: readonly (readonly Literal[])[];
  readonly sums: readonly (readonly Term[])[];
}

const CONFLICTS_PER_RESTART = 500;
const CONFLICTS_PER_REDUCTION = 2000;
const MAX_LEARNT = 50_000;
const LESSON_GLUE = 6;

/** A learnt clause that is worth passing to another thread. */
export interface Lesson {
  readonly clause: readonly Literal[];
  readonly glue: number;
}

/** Conflict-driven clause learning. Clauses and lower limits may be added between its runs. */
export class Satisfier {
  /** The best of what it has learnt. The caller takes them out. */
  readonly lessons: Lesson[] = [];
  readonly #trail: Trail;
  readonly #clauses: Clauses;
  readonly #sums: Sums;
  readonly #activity: Activity;
  readonly #analysis: Analysis;
  readonly #conflict: Literal[] = [];
  /** How much of the trail has been propagated: by sums and pairs, and by longer clauses. */
  #head = 0;
  #longHead = 0;
  #conflicts = 0;
  #nextReduction = CONFLICTS_PER_REDUCTION;
  #isRefuted = false;

  constructor({ importances, clauses, sums }: Formula) {
    this.#trail = new Trail(importances.length);
    this.#clauses = new Clauses(this.#trail);
    this.#sums = new Sums(this.#trail, sums);
    this.#activity = new Activity(importances);
    this.#analysis = new Analysis(this.#trail, this.#clauses, this.#sums, this.#activity);
    for (const clause of clauses) this.add(clause);
  }

  /** A clause with a `glue` counts as learnt, and may be forgotten again. */
  add(clause: readonly Literal[], glue = 0): void {
    this.#backtrack(0);
    const { values } = this.#trail;
    if (clause.some((literal) => values[literal]! > 0)) return;
    const open = clause.filter((literal) => values[literal] === 0);
    if (open.length === 0) this.#isRefuted = true;
    else if (open.length === 1) this.#trail.push(open[0]!, DECISION);
    else this.#clauses.add(open, glue, this.#conflicts);
  }

  limit(sum: number, limit: number): void {
    this.#backtrack(0);
    if (!this.#sums.limit(sum, limit)) this.#isRefuted = true;
  }

  /** After SATISFIED, whether the literal is part of the solution. */
  holds(literal: Literal): boolean {
    return this.#trail.values[literal]! > 0;
  }

  /** Searches from one restart to the next. */
  run(budget: Budget): 'SATISFIED' | 'REFUTED' | 'OPEN' {
    const trail = this.#trail;
    const restart = this.#conflicts + CONFLICTS_PER_RESTART;
    this.#backtrack(0);
    while (!this.#isRefuted) {
      if (!this.#propagate()) {
        this.#learn();
        continue;
      }
      const steps = 1 + (this.#clauses.visits >> 3);
      this.#clauses.visits = 0;
      if (!budget.spend(steps) || this.#conflicts >= restart) return 'OPEN';
      if (trail.decisions.length === 0 && this.#conflicts >= this.#nextReduction) {
        this.#clauses.reduce(Math.min(MAX_LEARNT, 1000 + 10 * Math.sqrt(this.#conflicts)));
        this.#nextReduction = this.#conflicts + CONFLICTS_PER_REDUCTION;
      }
      let variable = this.#activity.pop();
      while (variable >= 0 && trail.values[2 * variable] !== 0) variable = this.#activity.pop();
      if (variable < 0) return 'SATISFIED';
      trail.decisions.push(trail.size);
      // Saying yes settles far more than saying no.
      trail.push(2 * variable, DECISION);
    }
    return 'REFUTED';
  }

  /** The cheap constraints go first: a conflict that they find spares the long clauses. */
  #propagate(): boolean {
    const trail = this.#trail;
    const conflict = this.#conflict;
    while (conflict.length === 0 && this.#longHead < trail.size) {
      if (this.#head < trail.size) {
        const literal = trail.literals[this.#head++]!;
        if (!this.#sums.count(literal, conflict)) return false;
        this.#clauses.propagatePairs(not(literal), conflict);
      } else {
        this.#clauses.propagateLong(not(trail.literals[this.#longHead++]!), conflict);
      }
    }
    return conflict.length === 0;
  }

  #learn(): void {
    const trail = this.#trail;
    if (trail.decisions.length === 0) {
      this.#isRefuted = true;
      return;
    }
    const clause = this.#analysis.learn(this.#conflict, ++this.#conflicts);
    this.#conflict.length = 0;
    if (this.#analysis.glue <= LESSON_GLUE)
      this.lessons.push({ clause, glue: this.#analysis.glue });
    this.#activity.decay();
    if (clause.length === 1) {
      this.add(clause);
      return;
    }
    this.#backtrack(trail.levels[clause[1]! >> 1]!);
    trail.push(clause[0]!, this.#clauses.add(clause, this.#analysis.glue, this.#conflicts));
  }

  #backtrack(level: number): void {
    const trail = this.#trail;
    if (trail.decisions.length <= level) return;
    const size = trail.decisions[level]!;
    while (trail.size > size) {
      const literal = trail.pop();
      if (trail.size < this.#head) this.#sums.uncount(literal);
      this.#activity.restore(literal >> 1);
    }
    trail.decisions.length = level;
    this.#head = this.#longHead = size;
  }
}
