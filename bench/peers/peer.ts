import type { Problem, Station } from '../../solver/index.ts';

export type PeerName = 'CP-SAT' | 'CP-SAT, tuned' | 'HiGHS';

export interface PeerQuestion {
  /** Without rules, and with one worker to a station. */
  readonly problem: Problem;
  readonly limit: number;
  readonly threads: number;
}

export interface PeerAnswer {
  readonly stations: readonly Station[] | null;
  readonly isProved: boolean;
  /** Without loading the solver and building the model. */
  readonly seconds: number;
}

/** Somebody else's solver, loaded and ready. */
export type Peer = (question: PeerQuestion) => Promise<PeerAnswer>;

/** Where a task is done: indices into the problem, and any number that rises along the line. */
export interface Placement {
  readonly task: number;
  readonly worker: number;
  readonly place: number;
}

export function stationsOf(
  { tasks, workers }: Problem,
  placements: readonly Placement[],
): Station[] {
  const places = [...new Set(placements.map(({ place }) => place))].sort((a, b) => a - b);
  return places.map((place, index) => {
    const here = placements.filter((each) => each.place === place);
    return {
      number: index + 1,
      workers: [...new Set(here.flatMap(({ worker }) => workers[worker]?.id ?? []))],
      tasks: here.flatMap(({ task }) => tasks[task]?.id ?? []),
    };
  });
}
