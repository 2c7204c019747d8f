import type { Problem } from '../../solver/index.ts';
import { sum } from '../report/statistics.ts';

/** A variable's index, or −1 − index for its negation, as CP-SAT's protocol has it. */
type Literal = number;
const not = (literal: Literal): Literal => -1 - literal;

/** The variable for the cycle time comes first. */
const CYCLE_TIME = 0;

/**
 * The workers are put in an order, rather than on numbered stations. For each task and worker
 * there are three facts: the task is at or before the worker's station, at or after it, or both.
 * Precedences then need only clauses of two literals. Times must be whole numbers.
 */
export class CpSatModel {
  readonly #problem: Problem;
  readonly #variables: { domain: [number, number] }[];
  readonly #constraints: object[] = [];

  constructor(problem: Problem) {
    const { tasks, workers } = problem;
    const longest = Math.max(...workers.map(({ times }) => sum(times.map((time) => time ?? 0))));
    const facts = workers.length * (3 * tasks.length + workers.length);
    this.#problem = problem;
    this.#variables = Array.from({ length: 1 + facts }, (_, index) => ({
      domain: [0, index === CYCLE_TIME ? longest : 1],
    }));
    this.#orderWorkers();
    for (const task of tasks.keys()) this.#placeTask(task);
    this.#limitLoads(longest);
  }

  /** As CP-SAT's `CpModelProto`. */
  proto(): object {
    const objective = { vars: [CYCLE_TIME], coeffs: [1] };
    return { variables: this.#variables, constraints: this.#constraints, objective };
  }

  does(task: number, worker: number): Literal {
    return 1 + 3 * (task * this.#problem.workers.length + worker);
  }

  isBefore(first: number, second: number): Literal {
    if (first > second) return not(this.isBefore(second, first));
    const { tasks, workers } = this.#problem;
    return this.does(tasks.length, 0) + first * workers.length + second;
  }

  #atOrBefore(task: number, worker: number): Literal {
    return this.does(task, worker) + 1;
  }

  #atOrAfter(task: number, worker: number): Literal {
    return this.does(task, worker) + 2;
  }

  /** No three workers form a circle. */
  #orderWorkers(): void {
    const count = this.#problem.workers.length;
    for (let a = 0; a < count; a++) {
      for (let b = a + 1; b < count; b++) {
        for (let c = a + 1; c < count; c++) {
          if (b !== c)
            this.#implies([this.isBefore(a, b), this.isBefore(b, c)], this.isBefore(a, c));
        }
      }
    }
  }

  #placeTask(task: number): void {
    const { tasks, workers } = this.#problem;
    const predecessors = (tasks[task]?.after ?? []).map((id) =>
      tasks.findIndex((t) => t.id === id),
    );
    this.#constraints.push({ exactlyOne: { literals: workers.map((_, w) => this.does(task, w)) } });
    workers.forEach(({ times }, worker) => {
      const does = this.does(task, worker);
      const [early, late] = [this.#atOrBefore(task, worker), this.#atOrAfter(task, worker)];
      this.#implies([does], early);
      this.#implies([does], late);
      this.#implies([early, late], does);
      for (const predecessor of predecessors) {
        this.#implies([early], this.#atOrBefore(predecessor, worker));
        this.#implies([this.#atOrAfter(predecessor, worker)], late);
      }
      if (times[task] === null) {
        this.#implies([], not(does));
        return;
      }
      for (const other of workers.keys()) {
        if (other === worker) continue;
        this.#implies([does, this.#atOrBefore(task, other)], this.isBefore(worker, other));
        this.#implies([does, this.#atOrAfter(task, other)], this.isBefore(other, worker));
      }
    });
  }

  /** Each worker's load, and the redundant limit on all of them together. */
  #limitLoads(longest: number): void {
    const everyone = [...this.#problem.workers.entries()];
    for (const crew of [...everyone.map((one) => [one]), everyone]) {
      const vars = crew.flatMap(([worker, { times }]) =>
        times.map((_, task) => this.does(task, worker)),
      );
      const coeffs = crew.flatMap(([, { times }]) => times.map((time) => time ?? 0));
      this.#constraints.push({
        linear: {
          vars: [...vars, CYCLE_TIME],
          coeffs: [...coeffs, -crew.length],
          domain: [-crew.length * longest, 0],
        },
      });
    }
  }

  #implies(conditions: readonly Literal[], consequence: Literal): void {
    this.#constraints.push({ boolOr: { literals: [...conditions.map(not), consequence] } });
  }
}
