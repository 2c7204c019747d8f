import type { Budget } from '../../budget.ts';
import { type Random, seededRandom } from '../../random.ts';
import type { Board } from '../board.ts';
import type { Incumbent } from '../incumbent.ts';
import { mirrorLayout } from '../line/layout.ts';
import { mirror } from '../line/line.ts';
import type { Desk, Searcher } from '../searcher.ts';
import { Beam, type Outcome } from './beam.ts';
import { Guide, type Taste } from './guide.ts';

const TASTES: readonly Taste[] = [
  { followers: 3, pacing: 0.25, bulk: 0.3, steadiness: 0.5 },
  { followers: 3.5, pacing: 0, bulk: 0.3, steadiness: 0.15 },
  { followers: 1.5, pacing: 0.5, bulk: 0.5, steadiness: 0.7 },
];
/** How far below the best value to ask, as a share of it: at first, and after each success. */
const FIRST_STEP = 0.25;
const LEAST_STEP = 0.004;
/** A miss at a step above this says little about the beam, which gets another try. */
const BOLD_STEP = 0.03;
/** The width doubles with each pair of tickets. Narrow passes cost alike, so a few are skipped. */
const SKIPS = 3;

/**
 * Runs the beam again and again for a plan better than the best. A ticket stands for a width and a
 * taste, forwards or backwards. It is used until it finds nothing, and threads draw their tickets
 * from the same roll.
 */
export class WideningBeam implements Searcher {
  readonly #incumbent: Incumbent;
  readonly #board: Board;
  readonly #random: Random;
  readonly #beams: (Beam | undefined)[] = [];
  #ticket: number | null = null;
  #step = FIRST_STEP;
  /** The successes in a row. Many mean that the step is too timid. */
  #streak = 0;
  /** While there is no plan: the cycle that was asked for last. */
  #guess = 0;

  constructor({ incumbent, board, seed }: Desk) {
    this.#incumbent = incumbent;
    this.#board = board;
    this.#random = seededRandom(seed);
  }

  advance(budget: Budget): void {
    if (this.#incumbent.layout) this.#improve(budget);
    else this.#findFirstPlan(budget);
  }

  /** With fine times, asking for one unit less would crawl, so the step is a share of the value. */
  #improve(budget: Budget): void {
    const { toBeat, bound, value, objective, isWhole } = this.#incumbent;
    const stepped = Math.max(bound, value * (1 - (objective === 'upheaval' ? 0 : this.#step)));
    const asked = Math.min(toBeat, isWhole ? Math.ceil(stepped) : stepped);
    const outcome = this.#ask(asked, budget);
    if (this.#incumbent.value <= asked) {
      const step = ++this.#streak > 2 ? Math.min(FIRST_STEP, 2 * this.#step) : this.#step;
      this.#step = Math.max(step, LEAST_STEP);
      return;
    }
    this.#streak = 0;
    const wasBold = asked < toBeat && (this.#step > BOLD_STEP || outcome === 'NONE');
    if (!wasBold) this.#ticket = null;
    this.#step /= outcome === 'NONE' ? 8 : 4;
  }

  /** Asks for ever longer cycles. A tight one guides the beam best, and a loose one proves most. */
  #findFirstPlan(budget: Budget): void {
    const { toBeat, bound, objective } = this.#incumbent;
    this.#guess = 2 * Math.max(1, Math.ceil(bound), this.#guess);
    const asked = objective === 'cycle' ? Math.min(toBeat, this.#guess) : toBeat;
    if (this.#ask(asked, budget) !== 'MISSED' || asked < toBeat) return;
    this.#guess = 0;
    this.#ticket = null;
  }

  /** Runs one pass, unless another thread gets there first, and tells the incumbent. */
  #ask(value: number, budget: Budget): Outcome {
    const incumbent = this.#incumbent;
    const { line } = incumbent;
    const ticket = (this.#ticket ??= this.#board.takeTicket());
    const isBackwards = ticket % 2 === 1;
    const doublings = (ticket >> 1) + Math.min(ticket >> 1, SKIPS);
    const taste = doublings % TASTES.length;
    const beam = (this.#beams[2 * taste + (ticket % 2)] ??= new Beam(
      new Guide(isBackwards ? mirror(line) : line, TASTES[taste]!),
      this.#random,
    ));
    const outcome = beam.pass(
      incumbent.within(value),
      2 ** (1 + doublings),
      budget.until(() => incumbent.value <= value),
    );
    if (outcome === 'NONE') incumbent.refute(value);
    else if (outcome !== 'MISSED')
      incumbent.offer(isBackwards ? mirrorLayout(line, outcome) : outcome);
    return outcome;
  }
}
