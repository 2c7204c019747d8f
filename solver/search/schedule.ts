import type { Budget } from '../budget.ts';
import type { Emphasis } from '../model/call.ts';
import { WideningBeam } from './beam/widening.ts';
import { RisingBound } from './bounds/rising-bound.ts';
import { BranchAndBound } from './branch/branch-and-bound.ts';
import { ClauseLearning } from './learning/clause-learning.ts';
import { isEncodable } from './learning/encoding.ts';
import { type Line, orderStrength } from './line/line.ts';
import { isMaskable } from './line/masks.ts';
import type { Desk, Searcher } from './searcher.ts';
import { TabuSearch } from './tabu/tabu-search.ts';

/** One search's part in the whole. */
interface Role {
  readonly suits: (desk: Desk) => boolean;
  readonly create: (desk: Desk) => Searcher;
  /** The work that the others do before it starts. Setting it up is not worth it for less. */
  readonly delay: (line: Line) => number;
  /** Its first work has a large share, in the hope of an early proof. */
  readonly sprint?: { readonly work: number; readonly share: number };
  /** Its share of the work after that. A quick search for a routine has shares of its own. */
  readonly shares: Readonly<Record<Emphasis | 'routine', number>>;
}

export const ROLES = {
  beam: {
    suits: () => true,
    create: (desk) => new WideningBeam(desk),
    delay: () => 0,
    sprint: { work: 10e6, share: 1 },
    shares: { beam: 1, routine: 1, exact: 0.08 },
  },
  tabu: {
    suits: ({ incumbent }) => incumbent.line.crewSize === 1 && incumbent.objective !== 'workers',
    create: (desk) => new TabuSearch(desk),
    delay: () => 50e3,
    shares: { beam: 0.3, routine: 0.5, exact: 0.03 },
  },
  branchAndBound: {
    suits: ({ incumbent, rank }) => isMaskable(incumbent.line) && rank === 0,
    create: ({ incumbent }) => new BranchAndBound(incumbent),
    // Many precedences leave the beam few states, and then it is the quicker to prove a small line.
    delay: (line) => 3e3 + 30e3 * orderStrength(line) ** 2,
    sprint: { work: 150e3, share: 8 },
    shares: { beam: 0.02, routine: 0.1, exact: 0.05 },
  },
  clauseLearning: {
    suits: ({ incumbent: { line } }) => isEncodable(line),
    create: (desk) => new ClauseLearning(desk),
    delay: ({ tasks, workers }) => 150 * tasks.length * workers.length ** 2,
    sprint: { work: 150e3, share: 1 },
    shares: { beam: 0.02, routine: 0.5, exact: 1 },
  },
  risingBound: {
    suits: ({ incumbent, rank }) => incumbent.objective !== 'upheaval' && rank === 0,
    create: ({ incumbent }) => new RisingBound(incumbent),
    delay: () => 200e3,
    sprint: { work: 100e3, share: 1 },
    shares: { beam: 0.04, routine: 0, exact: 0.05 },
  },
} as const satisfies Record<string, Role>;

const LEAST_TURN = 500;

interface Turn {
  readonly role: Role;
  searcher?: Searcher;
  work: number;
  /** It runs faster the smaller the role's share is. The turn furthest behind is next. */
  clock: number;
}

/** Lets the searches of one thread take turns. It goes by work, not time, so that runs repeat. */
export class Schedule implements Searcher {
  readonly #desk: Desk;
  readonly #emphasis: keyof Role['shares'];
  readonly #turns: readonly Turn[];

  constructor(desk: Desk, emphasis: Emphasis) {
    this.#desk = desk;
    const isRoutine = emphasis === 'beam' && desk.incumbent.objective === 'upheaval';
    this.#emphasis = isRoutine ? 'routine' : emphasis;
    this.#turns = Object.values<Role>(ROLES)
      .filter((role) => role.suits(desk))
      .map((role) => ({ role, work: 0, clock: role.delay(desk.incumbent.line) }));
  }

  advance(budget: Budget): void {
    const turn = this.#turns.reduce((next, other) => (other.clock < next.clock ? other : next));
    const before = budget.work;
    (turn.searcher ??= turn.role.create(this.#desk)).advance(budget);
    // A search that had nothing to do still lets the others go ahead.
    const work = Math.max(LEAST_TURN, budget.work - before);
    turn.clock += work / this.#shareOf(turn);
    turn.work += work;
  }

  #shareOf({ role: { sprint, shares }, work }: Turn): number {
    if (!this.#desk.incumbent.layout) return 1;
    return sprint && work < sprint.work ? sprint.share : shares[this.#emphasis];
  }
}
