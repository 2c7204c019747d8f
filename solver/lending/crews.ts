import type { Budget } from '../budget.ts';
import { type CrewResult, isProved, solveCrew } from '../crew.ts';
import type { Problem, Worker } from '../model/problem.ts';
import { ProblemError, validateProblem } from '../model/validate.ts';
import { uncoveredTasks } from '../reasons/counting.ts';
import type { LendingLine, LendingQuestion } from './question.ts';

export const NO_LINE = -1;

/** Somebody who may be lent. Lines are indices into the question's lines. */
export interface Mover {
  readonly id: string;
  readonly home: number;
  /** The other lines where they have a time for at least one task. */
  readonly options: readonly number[];
}

/** For each mover, the line that they are on. */
export type Placement = readonly number[];

export interface LineOutcome extends CrewResult {
  /**
   * The share of target, at most 1. A stopped line is below zero, and the lower the more tasks it
   * lacks people for, which lets a search see the first of two loans as progress.
   */
  readonly share: number;
}

/** Solves each line with each crew that a placement gives it, and never the same crew twice. */
export class Crews {
  readonly movers: readonly Mover[];
  /** Whether every crew so far was solved to a proof. */
  proved = true;
  readonly #lines: readonly LendingLine[];
  readonly #moverIndex: ReadonlyMap<string, number>;
  readonly #outcomes = new Map<string, LineOutcome>();

  constructor(question: LendingQuestion) {
    this.#lines = question.lines;
    this.movers = moversOf(question);
    this.#moverIndex = new Map(this.movers.map(({ id }, mover) => [id, mover]));
  }

  /** `allowance` gives the budget for a crew that is new. */
  outcome(line: number, placement: Placement, allowance: () => Budget): LineOutcome {
    const key = `${line}:${placement.map((at) => (at === line ? 1 : 0)).join('')}`;
    let outcome = this.#outcomes.get(key);
    if (!outcome) {
      const problem = this.#problem(line, (mover) => placement[mover] === line);
      const result = solveCrew(problem, allowance());
      outcome = { ...result, share: shareOf(result, problem, this.#lines[line]!.targetCycleTime) };
      this.proved &&= isProved(result);
      this.#outcomes.set(key, outcome);
    }
    return outcome;
  }

  /** Whether the line has a task that not even a loan could cover. */
  isHopeless(line: number): boolean {
    return uncoveredTasks(this.#problem(line, () => true)).length > 0;
  }

  #problem(line: number, isHere: (mover: number) => boolean): Problem {
    const { problem, guests } = this.#lines[line]!;
    const present = (ifPinned: boolean) => (worker: Worker) => {
      const mover = this.#moverIndex.get(worker.id);
      return mover === undefined ? ifPinned : isHere(mover);
    };
    const workers = [...problem.workers.filter(present(true)), ...guests.filter(present(false))];
    return { ...problem, workers };
  }
}

function shareOf({ plan }: CrewResult, problem: Problem, target: number | null): number {
  if (!plan) return -1 - uncoveredTasks(problem).length;
  return target === null || plan.cycleTime <= target + 1e-9 ? 1 : target / plan.cycleTime;
}

function moversOf({ lines, pinned }: LendingQuestion): Mover[] {
  const homes = new Map<string, number>();
  const options = new Map<string, number[]>();
  lines.forEach(({ id: lineId, problem, guests, targetCycleTime }, line) => {
    validateProblem({ ...problem, workers: [...problem.workers, ...guests] });
    if (targetCycleTime !== null && !(targetCycleTime > 0)) {
      throw new ProblemError(
        `The target cycle time of line "${lineId}" is ${targetCycleTime}. It must be above zero.`,
      );
    }
    for (const { id } of problem.workers) {
      if (homes.has(id)) throw new ProblemError(`Worker "${id}" is on more than one line.`);
      homes.set(id, line);
    }
    for (const { id, times } of guests) {
      if (pinned.includes(id) || times.every((time) => time === null)) continue;
      options.set(id, [...(options.get(id) ?? []), line]);
    }
  });
  return [...options].map(([id, lines]) => ({
    id,
    home: homes.get(id) ?? NO_LINE,
    options: lines,
  }));
}
