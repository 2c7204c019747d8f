import type { Control } from './model/control.ts';

/** Reading the clock costs as much as a few search steps, so `spend` reads it only this often. */
const STEPS_PER_POLL = 512;

/** The time and work that a search may still use. What a part spends, its whole spends too. */
export class Budget {
  readonly seed: number;
  readonly callForHelp: Control['callForHelp'];
  readonly #started = performance.now();
  readonly #control: Control;
  readonly #whole: Budget | null;
  #work = 0;
  #nextPoll = 0;
  #spent = false;

  constructor(control: Control, whole: Budget | null = null) {
    this.#control = control;
    this.#whole = whole;
    this.seed = control.seed ?? 0;
    this.callForHelp = control.callForHelp;
  }

  /** Search steps used so far. */
  get work(): number {
    return this.#work;
  }

  /** Wall time used so far. */
  get seconds(): number {
    return (performance.now() - this.#started) / 1000;
  }

  /** Counts steps, cheaply enough for a hot loop, and says whether the search may go on. */
  spend(steps = 1): boolean {
    this.#work += steps;
    for (let whole = this.#whole; whole; whole = whole.#whole) whole.#work += steps;
    return this.#work < this.#nextPoll || !this.isSpent();
  }

  /** Whether the time or the work has run out, or the search was cancelled. */
  isSpent(): boolean {
    const { seconds, workLimit = Infinity, isCancelled } = this.#control;
    this.#spent ||= this.#work >= workLimit || this.seconds >= seconds || isCancelled?.() === true;
    this.#nextPoll = this.#spent ? 0 : Math.min(this.#work + STEPS_PER_POLL, workLimit);
    return this.#spent;
  }

  /** A share (0 to 1) of the time and work that are left, and at most `steps` of work. */
  part(share: number, steps = Infinity): Budget {
    return new Budget(this.#controlFor(share, steps), this);
  }

  /** All that is left, but only until `isDone`, which is polled along with the clock. */
  until(isDone: () => boolean): Budget {
    const control = this.#controlFor(1, Infinity);
    const isCancelled = () => isDone() || control.isCancelled?.() === true;
    return new Budget({ ...control, isCancelled }, this);
  }

  /** Runs a search such as `solve` on what is left, and counts its nodes as work done. */
  run<T extends { readonly nodes: number }>(search: (control: Control) => T): T {
    const result = search(this.#controlFor(1, Infinity));
    this.spend(result.nodes);
    return result;
  }

  #controlFor(share: number, steps: number): Control {
    const { seconds, workLimit = Infinity, isCancelled } = this.#control;
    return {
      callForHelp: this.callForHelp,
      seconds: Math.max(0, (seconds - this.seconds) * share),
      workLimit: Math.max(0, Math.min(steps, Math.ceil((workLimit - this.#work) * share))),
      seed: this.seed,
      isCancelled,
    };
  }
}
