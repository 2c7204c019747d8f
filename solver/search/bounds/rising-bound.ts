import type { Budget } from '../../budget.ts';
import { BranchAndBound } from '../branch/branch-and-bound.ts';
import type { Incumbent } from '../incumbent.ts';
import { isMaskable } from '../line/masks.ts';
import type { Searcher } from '../searcher.ts';
import { linearBound } from './linear.ts';

/** The shares of the gap by which to try to raise the bound. */
const FIRST_STEP = 0.5;
const LEAST_STEP = 0.05;

/**
 * Raises the bound while a full proof is out of reach, so that a result can say how good it is.
 * It sets the branch and bound on values well below the best, where refuting is easy.
 */
export class RisingBound implements Searcher {
  readonly #incumbent: Incumbent;
  #trial: { search: BranchAndBound; value: number; workLeft: number } | null = null;
  #step = FIRST_STEP;
  #workPerTrial = 10e3;
  #hasRelaxed = false;

  constructor(incumbent: Incumbent) {
    this.#incumbent = incumbent;
  }

  advance(budget: Budget): void {
    const incumbent = this.#incumbent;
    if (!incumbent.layout) return;
    if (!this.#hasRelaxed && incumbent.objective === 'cycle') {
      const bound = linearBound(incumbent.line, budget);
      incumbent.raiseBound(incumbent.isWhole ? Math.ceil(bound) : bound);
      this.#hasRelaxed = true;
    } else if (isMaskable(incumbent.line)) {
      this.#refute(budget);
    }
  }

  #refute(budget: Budget): void {
    const incumbent = this.#incumbent;
    const trial = (this.#trial ??= this.#nextTrial());
    const before = budget.work;
    trial.search.advance(budget);
    trial.workLeft -= budget.work - before;
    if (incumbent.bound > trial.value) {
      this.#trial = null;
    } else if (trial.workLeft < 0 && this.#step > LEAST_STEP) {
      this.#trial = null;
      this.#step /= 2;
      this.#workPerTrial *= 2;
    }
  }

  #nextTrial() {
    const { bound, toBeat } = this.#incumbent;
    const value = Math.floor(bound + (toBeat - bound) * this.#step);
    const search = new BranchAndBound(this.#incumbent, value);
    return { search, value, workLeft: this.#workPerTrial };
  }
}
