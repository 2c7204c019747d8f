import { closeGaps, type Layout, measure, type Measures } from './line/layout.ts';
import type { Line } from './line/line.ts';

/** Shared stations have times between whole units. Two that are this close count as equal. */
export const PRECISION = 1e-11;

export type Objective = keyof Measures;

/**
 * The best plan and the best bound so far, through which the searches work together. Each asks
 * "is there a plan within these limits?", and offers the plan or reports that there is none.
 */
export class Incumbent {
  readonly line: Line;
  readonly objective: Objective;
  /** What any plan must keep to. The objective's own limit is one that every plan keeps. */
  readonly limits: Measures;
  /** Called after each better plan or bound. */
  onChange: (() => void) | null = null;
  #layout: Layout | null = null;
  #value = Infinity;
  #bound = 0;

  constructor(line: Line, objective: Objective, limits: Measures) {
    this.line = line;
    this.objective = objective;
    this.limits = limits;
  }

  get layout(): Layout | null {
    return this.#layout;
  }

  /** The objective's value for the best plan, or Infinity. */
  get value(): number {
    return this.#value;
  }

  /** No plan has a lower value. It is Infinity once it is proved that there is no plan. */
  get bound(): number {
    return this.#bound;
  }

  /** The highest value that would be an improvement. */
  get toBeat(): number {
    if (!this.#layout) return this.limits[this.objective];
    return this.isWhole ? this.#value - 1 : this.#value * (1 - PRECISION);
  }

  get isProved(): boolean {
    return this.#bound >= this.#value;
  }

  /** Whether the objective has whole values only. */
  get isWhole(): boolean {
    return this.objective !== 'cycle' || this.line.crewSize === 1;
  }

  /** The limits for a plan of at most this value. */
  within(value: number): Measures {
    return { ...this.limits, [this.objective]: value };
  }

  /** Takes a valid layout if it is the best so far, and says whether it was. */
  offer(found: Layout): boolean {
    const layout = closeGaps(this.line, found);
    const measures = measure(this.line, layout);
    const { cycle, workers, upheaval } = this.within(this.toBeat);
    if (measures.cycle > cycle || measures.workers > workers || measures.upheaval > upheaval) {
      return false;
    }
    this.#layout = layout;
    this.#value = measures[this.objective];
    if (this.#bound >= this.#value * (1 - PRECISION)) this.#bound = this.#value;
    this.onChange?.();
    return true;
  }

  /** Records a proof that no plan has this value or less. */
  refute(value: number): void {
    if (value >= this.toBeat) this.raiseBound(this.#value);
    else this.raiseBound(this.isWhole ? Math.floor(value) + 1 : value);
  }

  /** Records a proof that no plan has less than this value. */
  raiseBound(bound: number): void {
    if (bound <= this.#bound || this.isProved) return;
    this.#bound = bound > this.toBeat ? this.#value : bound;
    this.onChange?.();
  }
}
