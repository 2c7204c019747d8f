import type { Budget } from '../../budget.ts';
import { type Random, seededRandom } from '../../random.ts';
import type { Incumbent } from '../incumbent.ts';
import { mirrorLayout } from '../line/layout.ts';
import { mirror } from '../line/line.ts';
import type { Searcher } from '../searcher.ts';
import { Beam } from './beam.ts';
import { Guide, type Taste } from './guide.ts';

const TASTES: readonly Taste[] = [{ followers: 1.2, pacing: 0.5, bulk: 0, steadiness: 1 }];
const FIRST_WIDTH = 2;
/** With fine times, asking for one unit less would crawl. A step is at least this share. */
const LEAST_STEP = 0.004;

/**
 * Runs the beam again and again for a plan just better than the best, forwards and backwards in
 * turn, and doubles its width when neither finds one.
 */
export class WideningBeam implements Searcher {
  readonly #incumbent: Incumbent;
  readonly #random: Random;
  readonly #beams: (Beam | undefined)[] = [];
  #width = FIRST_WIDTH;
  #turn = 0;
  /** The passes in a row that found nothing. */
  #misses = 0;
  /** How far below the best value to ask, as a share of it. */
  #step = 0.1;
  /** While there is no plan: the value to ask for next. */
  #guess = 0;

  constructor(incumbent: Incumbent, seed: number) {
    this.#incumbent = incumbent;
    this.#random = seededRandom(seed);
  }

  advance(budget: Budget): void {
    if (this.#incumbent.layout) this.#improve(budget);
    else this.#findFirstPlan(budget);
  }

  #improve(budget: Budget): void {
    const { toBeat, bound, value, objective, isWhole } = this.#incumbent;
    const stepped = Math.max(bound, value * (1 - this.#step));
    const isLastTry = this.#misses >= 2 || objective === 'upheaval';
    const asked = isLastTry ? toBeat : Math.min(toBeat, isWhole ? Math.ceil(stepped) : stepped);
    if (this.#ask(asked, budget)) {
      this.#misses = 0;
      return;
    }
    this.#turn++;
    if (asked < toBeat && this.#step > LEAST_STEP) {
      this.#step = Math.max(LEAST_STEP, this.#step / 2);
    } else if (++this.#misses >= (asked < toBeat ? 3 : 2)) {
      this.#widen();
    }
  }

  /** Asks for ever longer cycles. A tight one guides the beam best, and a loose one proves most. */
  #findFirstPlan(budget: Budget): void {
    const { toBeat, bound, objective } = this.#incumbent;
    this.#guess = Math.ceil(1.5 * Math.max(1, bound, this.#guess));
    const asked = objective === 'cycle' ? Math.min(toBeat, this.#guess) : toBeat;
    if (this.#ask(asked, budget)) return;
    this.#turn++;
    if (asked < toBeat) return;
    this.#guess = 0;
    if (++this.#misses >= 2) this.#widen();
  }

  #widen(): void {
    this.#misses = 0;
    this.#width *= 2;
  }

  /** Runs one pass, and says whether it found a better plan. */
  #ask(value: number, budget: Budget): boolean {
    const incumbent = this.#incumbent;
    const isBackwards = this.#turn % 2 === 1;
    const view = this.#turn % (2 * TASTES.length);
    const beam = (this.#beams[view] ??= new Beam(
      new Guide(isBackwards ? mirror(incumbent.line) : incumbent.line, TASTES[view >> 1]!),
      this.#random,
    ));
    this.#width = Math.min(this.#width, beam.maxWidth);
    const outcome = beam.pass(incumbent.within(value), this.#width, budget);
    if (outcome === 'NONE') incumbent.refute(value);
    if (typeof outcome === 'string') return false;
    return incumbent.offer(isBackwards ? mirrorLayout(incumbent.line, outcome) : outcome);
  }
}
