import type { Budget } from '../budget.ts';
import { WideningBeam } from './beam/widening.ts';
import { BranchAndBound } from './branch/branch-and-bound.ts';
import type { Incumbent } from './incumbent.ts';
import { ClauseLearning } from './learning/clause-learning.ts';
import type { Line } from './line/line.ts';
import { MAX_MASKED_WORKERS } from './line/masks.ts';
import type { Searcher } from './searcher.ts';

export type Emphasis = 'beam' | 'exact';

/** One search's part in the whole. */
interface Role {
  readonly suits: (line: Line) => boolean;
  readonly create: (incumbent: Incumbent, seed: number) => Searcher;
  /** The work that the others do before it starts. Setting it up is not worth it for less. */
  readonly delay: number;
  /** The work for which it has a full share, in the hope of an early proof. */
  readonly sprint: number;
  /** Its share of the work after that. */
  readonly shares: Readonly<Record<Emphasis, number>>;
}

const isProvable = ({ crewSize, workers }: Line) =>
  crewSize === 1 && workers.length <= MAX_MASKED_WORKERS;

export const ROLES = {
  beam: {
    suits: () => true,
    create: (incumbent, seed) => new WideningBeam(incumbent, seed),
    delay: 0,
    sprint: 10e6,
    shares: { beam: 1, exact: 0.2 },
  },
  branchAndBound: {
    suits: isProvable,
    create: (incumbent) => new BranchAndBound(incumbent),
    delay: 20e3,
    sprint: 150e3,
    shares: { beam: 0.02, exact: 0.1 },
  },
  clauseLearning: {
    suits: (line) => isProvable(line) && line.tasks.length * line.workers.length ** 2 <= 100e3,
    create: (incumbent) => new ClauseLearning(incumbent),
    delay: 300e3,
    sprint: 150e3,
    shares: { beam: 0.02, exact: 1 },
  },
} as const satisfies Record<string, Role>;

/** Lets the searches take turns, until the incumbent is proved or the budget is spent. */
export function pursue(incumbent: Incumbent, emphasis: Emphasis, budget: Budget): void {
  const roles: Role[] = Object.values(ROLES);
  const turns = roles
    .filter((role) => role.suits(incumbent.line))
    .map((role) => ({ role, searcher: null as Searcher | null, work: 0, clock: role.delay }));
  while (!incumbent.isProved && !budget.isSpent()) {
    // Each has a clock that runs faster the smaller its share is. The one furthest behind is next.
    const turn = turns.reduce((next, other) => (other.clock < next.clock ? other : next));
    const { create, sprint, shares } = turn.role;
    const before = budget.work;
    (turn.searcher ??= create(incumbent, budget.seed)).advance(budget);
    const work = budget.work - before + 1;
    turn.clock += turn.work < sprint || !incumbent.layout ? work : work / shares[emphasis];
    turn.work += work;
  }
}
