import { type RotationLine, varietyBound } from './line.ts';
import { type Places, Seating, Tally } from './seating.ts';

/** Sums of parallel stations' times are rounded. This is far below a hundredth of a second. */
export const MARGIN = 1e-6;

/** What a rotation must keep to. Times are hundredths. */
export interface Terms {
  readonly line: RotationLine;
  readonly periods: number;
  /** For the sum of the periods' cycle times. */
  readonly totalTime: number;
  /** For one period: what is left when all the others are as fast as is conceivable. */
  readonly longestCycle: number;
}

/** The best valid rotation so far, which all searches start from and report to. */
export class RotationRecord {
  readonly terms: Terms;
  periods: readonly Places[];
  variety: number;
  bound: number;
  readonly #onChange: () => void;

  /** It starts with the same plan in every period. */
  constructor(terms: Terms, plan: Places, onChange: () => void = () => undefined) {
    this.terms = terms;
    this.periods = Array.from({ length: terms.periods }, () => plan);
    this.variety = seated(terms.line, [plan]).tally.variety;
    this.bound = varietyBound(terms.line, terms.periods, terms.longestCycle + MARGIN);
    this.#onChange = onChange;
  }

  get isProved(): boolean {
    return this.variety >= this.bound;
  }

  /** An equally varied rotation takes the record too, so that the searches keep moving. */
  offer(periods: readonly Places[], variety: number): void {
    if (variety < this.variety) return;
    const isGain = variety > this.variety;
    this.periods = periods;
    this.variety = variety;
    if (isGain) this.#onChange();
  }

  prove(): void {
    this.bound = this.variety;
    this.#onChange();
  }
}

export function seated(
  line: RotationLine,
  periods: readonly Places[],
): { seatings: Seating[]; tally: Tally } {
  const tally = new Tally(line);
  return { seatings: periods.map((places) => new Seating(line, places, tally)), tally };
}
