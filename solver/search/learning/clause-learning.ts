import type { Budget } from '../../budget.ts';
import type { Board } from '../board.ts';
import type { Incumbent } from '../incumbent.ts';
import { sequence } from '../line/sequence.ts';
import type { Desk, Searcher } from '../searcher.ts';
import { Encoding } from './encoding.ts';
import { Satisfier } from './satisfier.ts';
import { not } from './trail.ts';

/**
 * Proves by learning from dead ends, which wins where precedences are many. It always asks for a
 * plan that beats the incumbent. Limits only ever fall, so all that it has learnt stays true.
 */
export class ClauseLearning implements Searcher {
  readonly #incumbent: Incumbent;
  readonly #board: Board;
  readonly #encoding: Encoding;
  readonly #satisfier: Satisfier;
  #asked = Infinity;
  #isExhaustive = true;

  constructor({ incumbent, board, rank }: Desk) {
    this.#board = board;
    this.#incumbent = incumbent;
    this.#encoding = new Encoding(incumbent.line, rank);
    this.#satisfier = new Satisfier(this.#encoding);
  }

  advance(budget: Budget): void {
    const incumbent = this.#incumbent;
    const satisfier = this.#satisfier;
    const news = this.#tradeLessons();
    const limits = incumbent.within(incumbent.toBeat);
    if (incumbent.toBeat < this.#asked) {
      this.#asked = incumbent.toBeat;
      this.#encoding.limits.forEach((limitOf, sum) => satisfier.limit(sum, limitOf(limits)));
    }
    for (const [glue, ...clause] of news) satisfier.add(clause, glue);
    budget.spend(incumbent.line.tasks.length);
    const outcome = satisfier.run(budget);
    if (outcome === 'REFUTED' && this.#isExhaustive) incumbent.refute(this.#asked);
    if (outcome !== 'SATISFIED') return;

    const { does } = this.#encoding;
    const workerOf = does.map((literals) => literals.findIndex((one) => satisfier.holds(one)));
    const { layout, isExhaustive } = sequence(incumbent.line, workerOf, limits.upheaval, budget);
    this.#isExhaustive &&= isExhaustive;
    satisfier.add(workerOf.map((worker, task) => not(does[task]![worker]!)));
    if (layout) incumbent.offer(layout);
  }

  /** What rests on an assignment that was given up half tried is no proof, and is not passed on. */
  #tradeLessons(): number[][] {
    const lessons = this.#satisfier.lessons.splice(0);
    if (!this.#board.isShared) return [];
    const notes = this.#isExhaustive ? lessons.map(({ clause, glue }) => [glue, ...clause]) : [];
    return this.#board.trade(this.#incumbent, notes) ?? [];
  }
}
