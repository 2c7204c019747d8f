import type { Station } from '../../../solver/model/plan.ts';
import type { Problem } from '../../../solver/model/problem.ts';

/** What a hand picks up. */
export interface Piece {
  readonly kind: 'task' | 'worker';
  readonly id: string;
}

const MEMBERS = { task: 'tasks', worker: 'workers' } as const;

export function isSame(a: Piece | null, b: Piece): boolean {
  return a?.kind === b.kind && a.id === b.id;
}

export function stationOf(stations: readonly Station[], piece: Piece): Station | undefined {
  return stations.find((station) => station[MEMBERS[piece.kind]].includes(piece.id));
}

/** Puts a piece at a station, or with null takes it off the line. Emptied stations go out of use. */
export function move(stations: readonly Station[], piece: Piece, to: number | null): Station[] {
  const members = MEMBERS[piece.kind];
  const isNew = to !== null && !stations.some(({ number }) => number === to);
  return [...stations, ...(isNew ? [emptyStation(to)] : [])]
    .map((station) => {
      const others = station[members].filter((id) => id !== piece.id);
      return { ...station, [members]: station.number === to ? [...others, piece.id] : others };
    })
    .filter(({ workers, tasks }) => workers.length + tasks.length > 0)
    .sort((a, b) => a.number - b.number);
}

/** The two change places, and the tasks stay. One of them may be off the line. */
export function swap(stations: readonly Station[], a: string, b: string): Station[] {
  const partners = new Map([
    [a, b],
    [b, a],
  ]);
  return stations.map((station) => ({
    ...station,
    workers: station.workers.map((id) => partners.get(id) ?? id),
  }));
}

/** The stations in use, the empty places between them, and one more if somebody could take it. */
export function placesOf<S extends Station>(
  problem: Problem,
  stations: readonly S[],
): (S | Station)[] {
  const last = stations.at(-1)?.number ?? 0;
  const hasSpare =
    problem.workers.length > stations.length && last < (problem.maxStations ?? Infinity);
  return Array.from(
    { length: hasSpare ? last + 1 : last },
    (_, index) => stations.find(({ number }) => number === index + 1) ?? emptyStation(index + 1),
  );
}

function emptyStation(number: number): Station {
  return { number, workers: [], tasks: [] };
}

/** An older plan's stations, without the people and tasks that have gone since. */
export function withinProblem(problem: Problem, stations: readonly Station[]): Station[] {
  const known = new Set([...problem.workers, ...problem.tasks].map(({ id }) => id));
  return stations
    .map(({ number, workers, tasks }) => ({
      number,
      workers: workers.filter((id) => known.has(id)),
      tasks: tasks.filter((id) => known.has(id)),
    }))
    .filter(({ workers, tasks }) => workers.length + tasks.length > 0);
}

/** A pinned worker stays at their station, and a pinned task with whoever does it. */
export function pinsOf(stations: readonly Station[], pinned: readonly string[]) {
  return stations.flatMap(({ number, workers, tasks }) =>
    workers.flatMap((workerId) => [
      ...(pinned.includes(workerId) ? [{ workerId, stationNumber: number }] : []),
      ...tasks.filter((id) => pinned.includes(id)).map((taskId) => ({ workerId, taskId })),
    ]),
  );
}
