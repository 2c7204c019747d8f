import { FIRST, LAST, MIDDLE, ONLY, type Spot } from '../line/ends.ts';
import { handoverCost, type Measures } from '../line/layout.ts';
import type { Line } from '../line/line.ts';
import { isMaskable } from '../line/masks.ts';
import type { Formula } from './satisfier.ts';
import type { Term } from './sums.ts';
import { type Literal, not } from './trail.ts';

/**
 * How much the search attends to a task's side of a worker, and to the workers' order, beside who
 * does what. Either answer about a side halves the line, which makes for much shorter proofs.
 */
const SIDE = 10;
const ORDER = 2;
const MAX_CLAUSES = 300e3;

export function isEncodable(line: Line): boolean {
  const [tasks, workers] = [line.tasks.length, line.workers.length];
  const arcs = line.tasks.reduce((sum, { successors }) => sum + successors.length, 0);
  const clauses = (3 * tasks * workers + 2 * arcs) * workers;
  return isMaskable(line) && clauses <= MAX_CLAUSES;
}

/**
 * A serial line as clauses and sums. Every plan satisfies them. They put all workers in a total
 * order, idle ones too, so they cannot say all about neighbours and numbers: `sequence` does that.
 */
export class Encoding implements Formula {
  readonly importances: number[] = [];
  readonly clauses: Literal[][] = [];
  readonly sums: Term[][] = [];
  /** For each sum, its limit, given those of the plan. */
  readonly limits: ((limits: Measures) => number)[] = [];
  /** By task and worker: the worker does the task. */
  readonly does: readonly (readonly Literal[])[];
  readonly #line: Line;
  /** By task and worker: the task is at the worker's station or earlier; or at it or later. */
  readonly #upTo: readonly (readonly Literal[])[];
  readonly #from: readonly (readonly Literal[])[];
  /** By two workers: the first is ahead of the second. */
  readonly #ahead: Literal[][];
  readonly #works: readonly Literal[];
  readonly #workers: readonly number[];

  /** Threads have the same variables, but attend to them differently, so as not to repeat each other. */
  constructor(line: Line, rank: number) {
    const byWorker = (importance: number) => line.workers.map(() => this.#variable(importance));
    this.#line = line;
    this.#workers = line.workers.map((_, worker) => worker);
    this.does = line.tasks.map(() => byWorker(1));
    this.#upTo = line.tasks.map(() => byWorker(SIDE * (1 + rank / 4)));
    this.#from = line.tasks.map(() => byWorker(SIDE));
    this.#works = byWorker(1);
    this.#ahead = line.workers.map(() => []);

    this.#orderWorkers();
    for (const task of line.order) this.#placeTask(task);
    for (const worker of this.#workers) this.#loadWorker(worker);
    this.#atMost(
      this.#works.map((literal) => ({ literal, weight: 1 })),
      ({ workers }) => workers,
    );
    if (line.hasRoutine) this.#countHandovers();
  }

  #variable(importance: number): Literal {
    return 2 * (this.importances.push(importance) - 1);
  }

  #implies(conditions: readonly Literal[], ...outcomes: Literal[]): void {
    this.clauses.push([...outcomes, ...conditions.map(not)]);
  }

  #atMost(terms: readonly Term[], limit: (limits: Measures) => number): void {
    this.sums.push(terms.filter(({ weight }) => weight > 0 && weight < Infinity));
    this.limits.push(limit);
  }

  #orderWorkers(): void {
    const { workers } = this.#line;
    const ahead = this.#ahead;
    for (const last of this.#workers) {
      for (let middle = 0; middle < last; middle++) {
        const literal = (ahead[middle]![last] = this.#variable(ORDER));
        ahead[last]![middle] = not(literal);
        if (workers[middle]!.kind === workers[last]!.kind) {
          this.#implies([], literal);
          this.#implies([this.#works[last]!], this.#works[middle]!);
        }
        for (let first = 0; first < middle; first++) {
          const circle = [ahead[first]![middle]!, literal, ahead[last]![first]!];
          this.#implies(circle);
          this.#implies(circle.map(not));
        }
      }
    }
  }

  #placeTask(task: number): void {
    const rules = this.#line.tasks[task]!;
    const [does, upTo, from] = [this.does[task]!, this.#upTo[task]!, this.#from[task]!];
    this.#implies([], ...does);
    for (const worker of this.#workers) {
      if (this.#line.workers[worker]!.times[task] === Infinity) this.#implies([does[worker]!]);
      this.#implies([], upTo[worker]!, from[worker]!);
      this.#implies([does[worker]!], upTo[worker]!);
      this.#implies([does[worker]!], from[worker]!);
      this.#implies([upTo[worker]!, from[worker]!], does[worker]!);
      for (const next of rules.successors) {
        this.#implies([this.#upTo[next]![worker]!], upTo[worker]!);
        this.#implies([from[worker]!], this.#from[next]![worker]!);
      }
      for (const other of rules.apart) this.#implies([does[worker]!, this.does[other]![worker]!]);
      for (const other of this.#othersThan(worker)) {
        if (other < worker) this.#implies([does[worker]!, does[other]!]);
        this.#implies([does[worker]!, upTo[other]!], this.#ahead[worker]![other]!);
        this.#implies([does[worker]!, from[other]!], this.#ahead[other]![worker]!);
      }
      this.#keepToEnds([does[worker]!], worker, rules);
    }
  }

  #loadWorker(worker: number): void {
    const { tasks, workers } = this.#line;
    const rules = workers[worker]!;
    const { times, maxLoad, maxTasks, nextTo } = rules;
    const does = this.does.map((literals) => literals[worker]!);
    const weighted = (weightOf: (task: number) => number) =>
      does.map((literal, task) => ({ literal, weight: weightOf(task) }));
    this.#atMost(
      weighted((task) => times[task]!),
      ({ cycle }) => Math.min(cycle, maxLoad),
    );
    if (maxTasks < tasks.reduce((sum, { parts }) => sum + parts.length, 0)) {
      this.#atMost(
        weighted((task) => tasks[task]!.parts.length),
        () => maxTasks,
      );
    }
    const works = this.#works[worker]!;
    for (const literal of does) this.#implies([literal], works);
    this.#implies([works], ...does);
    if (rules.isRequired) this.#implies([], works);
    this.#keepToEnds([], worker, rules);
    for (const partner of nextTo) {
      for (const other of this.#othersThan(worker).filter((one) => one !== partner)) {
        const between = [this.#ahead[worker]![other]!, this.#ahead[other]![partner]!];
        this.#implies([...between, this.#works[other]!]);
      }
    }
  }

  /** Under the conditions, nobody who works is on a side of the worker that the spot rules out. */
  #keepToEnds(conditions: readonly Literal[], worker: number, { ends, pin }: Spot): void {
    const isFirst = pin === 1 || (ends & ~(FIRST | ONLY)) === 0;
    const isLast = pin === this.#line.places || (ends & ~(LAST | ONLY)) === 0;
    if (!isFirst && !isLast && ends & MIDDLE) return;
    const leads = this.#variable(1);
    if (isFirst) this.#implies([], leads);
    else if (isLast) this.#implies([leads]);
    for (const other of this.#othersThan(worker)) {
      const given = [...conditions, this.#works[other]!];
      this.#implies([...given, leads], this.#ahead[worker]![other]!);
      this.#implies([...given, not(leads)], this.#ahead[other]![worker]!);
    }
  }

  #countHandovers(): void {
    const terms = this.#line.tasks.flatMap(({ formerCrews }, task) =>
      this.#workers.map((worker) => ({
        literal: not(this.does[task]![worker]!),
        weight: formerCrews.filter(([former]) => former === worker).length,
      })),
    );
    this.#atMost(terms, ({ upheaval }) => Math.floor(upheaval / handoverCost(this.#line)));
  }

  #othersThan(worker: number): number[] {
    return this.#workers.filter((other) => other !== worker);
  }
}
