// The procedures of Miralles, García, Andrés and Cardós, "Branch and bound procedures for solving
// the Assembly Line Worker Assignment and Balancing Problem". Numbers in brackets are its formulas.

export const STRATEGIES = ['DFSC', 'BFS', 'MLB'] as const;
export const DIRECTIONS = ['FORWARD', 'BACKWARD'] as const;
export const PRIORITIES = ['SHORTEST_TASK', 'MOST_SUCCESSORS', 'FASTEST_WORKER'] as const;

export type Strategy = (typeof STRATEGIES)[number];
export type Direction = (typeof DIRECTIONS)[number];
export type Priority = (typeof PRIORITIES)[number];

/** In which order a line is built, and which of two equally promising nodes goes first. */
export interface Ordering {
  /** BACKWARD, the paper's best, unless given. */
  readonly direction?: Direction;
  /** The selection rule. SHORTEST_TASK unless given. */
  readonly selection?: Priority;
  /** The rule for even results. The first other priority unless given. */
  readonly tie?: Priority;
}

export interface PaperExact extends Ordering {
  readonly name: 'paper-exact';
  /** DFSC, the paper's best, unless given. */
  readonly strategy?: Strategy;
}

export interface PaperHeuristic extends Ordering {
  readonly name: 'paper-heuristic';
  /** The paper's P: the percentage of steps that take the first node, not a random one (40). */
  readonly share?: number;
}

export type PaperMethod = PaperExact | PaperHeuristic;

export function isPaperMethod(method?: { readonly name: string }): method is PaperMethod {
  return method?.name === 'paper-exact' || method?.name === 'paper-heuristic';
}

/** The 36 variants of the branch and bound. */
export const PAPER_VARIANTS: readonly Required<PaperExact>[] = STRATEGIES.flatMap((strategy) =>
  DIRECTIONS.flatMap((direction) =>
    PRIORITIES.flatMap((selection) =>
      PRIORITIES.filter((tie) => tie !== selection).map((tie) => ({
        name: 'paper-exact' as const,
        strategy,
        direction,
        selection,
        tie,
      })),
    ),
  ),
);

export function withDefaults(ordering: Ordering): Required<Ordering> {
  const { direction = 'BACKWARD', selection = 'SHORTEST_TASK' } = ordering;
  const tie = ordering.tie ?? (selection === 'SHORTEST_TASK' ? 'MOST_SUCCESSORS' : 'SHORTEST_TASK');
  return { direction, selection, tie };
}
