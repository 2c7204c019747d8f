import type { Budget } from '../../budget.ts';
import { Activity } from './activity.ts';
import { Analysis } from './analysis.ts';
import { Clauses } from './clauses.ts';
import { Sums, type Term } from './sums.ts';
import { DECISION, type Literal, not, Trail } from './trail.ts';

/** Variables, clauses over them, and weighted sums whose limits are set later. */
export interface Formula {
  readonly variables: number;
  readonly clauses: readonly (readonly Literal[])[];
  readonly sums: readonly (readonly Term[])[];
}

const CONFLICTS_PER_RESTART = 100;
const CONFLICTS_PER_REDUCTION = 4000;
const MAX_LEARNT = 50_000;

/** Conflict-driven clause learning. Clauses and lower limits may be added between its runs. */
export class Satisfier {
  readonly #trail: Trail;
  readonly #clauses: Clauses;
  readonly #sums: Sums;
  readonly #activity: Activity;
  readonly #analysis: Analysis;
  /** By variable: the literal that held last, which a decision tries again. */
  readonly #phases: Int32Array;
  readonly #conflict: Literal[] = [];
  /** How much of the trail has been propagated. */
  #head = 0;
  #conflicts = 0;
  #nextReduction = CONFLICTS_PER_REDUCTION;
  #isRefuted = false;

  constructor({ variables, clauses, sums }: Formula) {
    this.#trail = new Trail(variables);
    this.#clauses = new Clauses(this.#trail);
    this.#sums = new Sums(this.#trail, sums);
    this.#activity = new Activity(variables);
    this.#analysis = new Analysis(this.#trail, this.#clauses, this.#sums, this.#activity);
    this.#phases = Int32Array.from({ length: variables }, (_, variable) => not(2 * variable));
    for (const clause of clauses) this.add(clause);
  }

  add(clause: readonly Literal[]): void {
    this.#backtrack(0);
    const { values } = this.#trail;
    if (clause.some((literal) => values[literal]! > 0)) return;
    const open = clause.filter((literal) => values[literal] === 0);
    if (open.length === 0) this.#isRefuted = true;
    else if (open.length === 1) this.#trail.push(open[0]!, DECISION);
    else this.#clauses.add(open);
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
        this.#clauses.reduce(Math.min(MAX_LEARNT, 2000 + 10 * Math.sqrt(this.#conflicts)));
        this.#nextReduction = this.#conflicts + CONFLICTS_PER_REDUCTION;
      }
      let variable = this.#activity.pop();
      while (variable >= 0 && trail.values[2 * variable] !== 0) variable = this.#activity.pop();
      if (variable < 0) return 'SATISFIED';
      trail.decisions.push(trail.size);
      trail.push(this.#phases[variable]!, DECISION);
    }
    return 'REFUTED';
  }

  #propagate(): boolean {
    const trail = this.#trail;
    const conflict = this.#conflict;
    while (this.#head < trail.size) {
      const literal = trail.literals[this.#head++]!;
      if (!this.#sums.count(literal, conflict) || !this.#clauses.propagate(literal, conflict)) {
        return false;
      }
    }
    return true;
  }

  #learn(): void {
    const trail = this.#trail;
    if (trail.decisions.length === 0) {
      this.#isRefuted = true;
      return;
    }
    const clause = this.#analysis.learn(this.#conflict, ++this.#conflicts);
    this.#conflict.length = 0;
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
      this.#phases[literal >> 1] = literal;
      this.#activity.restore(literal >> 1);
    }
    trail.decisions.length = level;
    this.#head = Math.min(this.#head, size);
  }
}
