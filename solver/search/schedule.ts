import type { Budget } from '../budget.ts';
import type { Emphasis } from '../model/call.ts';
import { WideningBeam } from './beam/widening.ts';
import { RisingBound } from './bounds/rising-bound.ts';
import { BranchAndBound } from './branch/branch-and-bound.ts';
import { ClauseLearning } from './learning/clause-learning.ts';
import { isEncodable } from './learning/encoding.ts';
import type { Line } from './line/line.ts';
import { isMaskable } from './line/masks.ts';
import type { Desk, Searcher } from './searcher.ts';
import { TabuSearch } from './tabu/tabu-search.ts';

/** One search's part in the whole. */
interface Role {
  readonly suits: (desk: Desk) => boolean;
  readonly create: (desk: Desk) => Searcher;
  /** The work that the others do before it starts. Setting it up is not worth it for less. */
  readonly delay: (line: Line) => number;
  /** The work for which it has a full share, in the hope of an early proof. */
  readonly sprint: number;
  /** Its share of the work after that. A quick search for a routine has shares of its own. */
  readonly shares: Readonly<Record<Emphasis | 'routine', number>>;
}

export const ROLES = {
  beam: {
    suits: () => true,
    create: (desk) => new WideningBeam(desk),
    delay: () => 0,
    sprint: 10e6,
    shares: { beam: 1, routine: 1, exact: 0.08 },
  },
  tabu: {
    suits: ({ incumbent }) => incumbent.line.crewSize === 1 && incumbent.objective !== 'workers',
    create: (desk) => new TabuSearch(desk),
    delay: () => 50e3,
    sprint: 0,
    shares: { beam: 0.3, routine: 0.5, exact: 0.03 },
  },
  branchAndBound: {
    suits: ({ incumbent, rank }) => isMaskable(incumbent.line) && rank === 0,
    create: ({ incumbent }) => new BranchAndBound(incumbent),
    delay: () => 20e3,
    sprint: 150e3,
    shares: { beam: 0.02, routine: 0.1, exact: 0.05 },
  },
  clauseLearning: {
    suits: ({ incumbent: { line } }) => isEncodable(line),
    create: (desk) => new ClauseLearning(desk),
    delay: ({ tasks, workers }) => 150 * tasks.length * workers.length ** 2,
    sprint: 150e3,
    shares: { beam: 0.02, routine: 0.5, exact: 1 },
  },
  risingBound: {
    suits: ({ incumbent, rank }) => incumbent.objective !== 'upheaval' && rank === 0,
    create: ({ incumbent }) => new RisingBound(incumbent),
    delay: () => 200e3,
    sprint: 100e3,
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
    const { create, sprint, shares } = turn.role;
    const before = budget.work;
    (turn.searcher ??= create(this.#desk)).advance(budget);
    // A search that had nothing to do still lets the others go ahead.
    const work = Math.max(LEAST_TURN, budget.work - before);
    const hasFullShare = turn.work < sprint || !this.#desk.incumbent.layout;
    turn.clock += hasFullShare ? work : work / shares[this.#emphasis];
    turn.work += work;
  }
}
