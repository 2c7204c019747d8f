import { checkPlan, isBlocking, type Violation } from '../../../solver/checker/index.ts';
import type { Station } from '../../../solver/model/plan.ts';
import type { Problem } from '../../../solver/model/problem.ts';
import { move, type Piece, stationOf, swap } from './moves.ts';

/** What would happen if the piece in hand were put down at a station. */
export interface Offer {
  readonly stations: readonly Station[];
  /** The worker who would give up the seat. */
  readonly partner: string | null;
  /** The station's new time. */
  readonly time: number;
  /** The first thing that the move would break. */
  readonly fault: Violation | null;
}

/** A worker joins a station that has room, and otherwise swaps with whoever is there. */
export function offerAt(
  problem: Problem,
  stations: readonly Station[],
  piece: Piece,
  place: Station,
): Offer | null {
  if (stationOf(stations, piece)?.number === place.number) return null;
  const isFull = piece.kind === 'worker' && place.workers.length >= problem.workersPerStation;
  const partner = isFull ? (place.workers.at(-1) ?? null) : null;
  const moved = partner ? swap(stations, piece.id, partner) : move(stations, piece, place.number);

  const known = new Set(checkPlan(problem, stations).violations.map((old) => JSON.stringify(old)));
  const { plan, violations } = checkPlan(problem, moved);
  return {
    stations: moved,
    partner,
    time: plan.stations.find(({ number }) => number === place.number)?.time ?? 0,
    fault: violations.filter(isBlocking).find((found) => !known.has(JSON.stringify(found))) ?? null,
  };
}

/** Whether a violation is about this piece, so that the piece can be marked. */
export function concerns(problem: Problem, violation: Violation, { id }: Piece): boolean {
  const subject = violation.code === 'RULE_BROKEN' ? problem.rules[violation.rule] : violation;
  return (
    isBlocking(violation) &&
    Object.values(subject ?? {})
      .flat()
      .includes(id)
  );
}
