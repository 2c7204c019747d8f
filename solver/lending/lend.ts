import { Budget } from '../budget.ts';
import type { Control } from '../model/control.ts';
import { Crews, type LineOutcome, NO_LINE, type Placement } from './crews.ts';
import type { LendingAnswer, LendingQuestion } from './question.ts';

/** Of the time left: what the lines as they stand get together, and what each other crew gets. */
const SHARE_FOR_PRESENT_CREWS = 0.3;
const SHARE_PER_CREW = 0.02;
/** It bounds the memory that a long search can take. */
const MAX_WIDTH = 4096;
/** Shares of target that differ by less are equal: parallel stations' times are rounded. */
const MARGIN = 1e-9;

/** A set of loans, and what it does. */
interface Option {
  readonly placement: Placement;
  readonly loans: number;
  readonly outcomes: readonly LineOutcome[];
  readonly running: number;
  /** The lines' shares of target, rising, so that those of stopped lines come first. */
  readonly shares: readonly number[];
}

/**
 * Proposes loans by a beam search, with one more loan per level. Whatever beats a set of loans
 * must change the crew of a stopped line, or of the running line with the lowest share, so only
 * such loans are tried. The beam widens until it drops nothing, which is a proof.
 */
export function lend(question: LendingQuestion, control: Control): LendingAnswer {
  const budget = new Budget(control);
  const search = new LoanSearch(question, budget);
  let exhausted = false;
  for (let width = 1; width <= MAX_WIDTH && !exhausted; width *= 2) exhausted = search.beam(width);

  const { crews, present } = search;
  const best = search.fewestLoansWithin(question.tolerance ?? 0);
  const idOf = (line: number) => question.lines[line]!.id;
  return {
    status: exhausted && crews.proved ? 'OPTIMAL' : 'FEASIBLE',
    loans: crews.movers.flatMap(({ id, home }, mover) => {
      const line = best.placement[mover]!;
      const from = home === NO_LINE ? null : idOf(home);
      return line === home ? [] : [{ worker: id, from, to: idOf(line) }];
    }),
    lines: best.outcomes.map(({ plan }, line) => ({
      id: idOf(line),
      before: present.outcomes[line]!.plan?.cycleTime ?? null,
      after: plan?.cycleTime ?? null,
      plan,
    })),
    nodes: budget.work,
    seconds: budget.seconds,
  };
}

class LoanSearch {
  readonly crews: Crews;
  readonly present: Option;
  #best: Option;
  /** For each number of loans, the best option with that many. */
  readonly #bestByLoans: Option[];
  readonly #budget: Budget;
  readonly #hopeless: readonly boolean[];

  constructor(question: LendingQuestion, budget: Budget) {
    const { lines } = question;
    const crews = new Crews(question);
    const homes = crews.movers.map(({ home }) => home);
    const part = budget.part(SHARE_FOR_PRESENT_CREWS);
    const outcomes = lines.map((_, line) =>
      crews.outcome(line, homes, () => part.part(1 / (lines.length - line))),
    );
    this.crews = crews;
    this.present = this.#best = optionOf(homes, 0, outcomes);
    this.#bestByLoans = [this.present];
    this.#budget = budget;
    this.#hopeless = lines.map((_, line) => crews.isHopeless(line));
  }

  /** Says whether it looked at everything that could beat the best. */
  beam(width: number): boolean {
    // A narrow beam gives up sooner on loans that keep bringing nothing.
    const patience = 2 + Math.log2(width);
    let dropped = false;
    let level = [this.present];
    for (let loans = 1; level.length > 0; loans++) {
      if (this.#linesInNeed(this.#best).size === 0 && loans >= this.#best.loans) break;
      if (loans > this.#best.loans + patience) return false;
      const next = new Map<string, Option>();
      for (const option of level) if (!this.#expand(option, next)) return false;
      dropped ||= next.size > width;
      level = [...next.values()].sort(byPromise).slice(0, width);
    }
    return !dropped;
  }

  fewestLoansWithin(tolerance: number): Option {
    const enough = lowestShare(this.#best) * (1 - tolerance / 100) - MARGIN;
    const isEnough = (option: Option) =>
      option.running === this.#best.running && lowestShare(option) >= enough;
    return this.#bestByLoans.find(isEnough) ?? this.#best;
  }

  /** Adds each useful further loan to `next`. False when the budget ran out. */
  #expand(option: Option, next: Map<string, Option>): boolean {
    const inNeed = this.#linesInNeed(option);
    for (const [mover, { home, options }] of this.crews.movers.entries()) {
      if (option.placement[mover] !== home) continue;
      for (const to of options.filter((line) => inNeed.has(line) || inNeed.has(home))) {
        const placement = option.placement.with(mover, to);
        const key = placement.join();
        if (next.has(key)) continue;
        this.#budget.spend(placement.length);
        if (this.#budget.isSpent()) return false;
        const outcomes = option.outcomes.map((outcome, line) =>
          line === home || line === to
            ? this.crews.outcome(line, placement, () => this.#budget.part(SHARE_PER_CREW))
            : outcome,
        );
        const child = optionOf(placement, option.loans + 1, outcomes);
        next.set(key, child);
        const rival = this.#bestByLoans[child.loans];
        if (!rival || isBetter(child, rival)) this.#bestByLoans[child.loans] = child;
        if (isBetter(child, this.#best)) this.#best = child;
      }
    }
    return true;
  }

  #linesInNeed(option: Option): Set<number> {
    const { outcomes } = option;
    const lowest = lowestShare(option);
    const worst = outcomes.findIndex(({ share }) => share === lowest && share < 1);
    return new Set(
      [...outcomes.keys()].filter(
        (line) => line === worst || (!outcomes[line]!.plan && !this.#hopeless[line]),
      ),
    );
  }
}

function optionOf(placement: Placement, loans: number, outcomes: readonly LineOutcome[]): Option {
  const shares = outcomes.map(({ share }) => share).sort((a, b) => a - b);
  return { placement, loans, outcomes, shares, running: shares.filter((s) => s >= 0).length };
}

function lowestShare({ shares }: Option): number {
  return shares.find((share) => share >= 0) ?? 1;
}

/** The objective. Among equals, the option that leaves the other lines better off wins. */
function isBetter(a: Option, b: Option): boolean {
  if (a.running !== b.running) return a.running > b.running;
  const gain = lowestShare(a) - lowestShare(b);
  if (Math.abs(gain) > MARGIN) return gain > 0;
  return (a.loans - b.loans || byPromise(a, b)) < 0;
}

/** More running lines first, then the higher lowest share, then the second lowest, and so on. */
function byPromise(a: Option, b: Option): number {
  const place = a.shares.findIndex((share, index) => share !== b.shares[index]);
  return b.running - a.running || (place < 0 ? 0 : b.shares[place]! - a.shares[place]!);
}
