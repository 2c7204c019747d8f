import { minutesOf, type Stretch } from '../../platform/calendar/stretch.ts';
import type { Station } from '../../solver/index.ts';

/** A published plan, without anything about how fast it is. */
export interface Publication extends Stretch {
  readonly lineId: string;
  readonly date: string;
  readonly stations: readonly Station[];
}

export interface News {
  readonly hasMoved: boolean;
  readonly newTaskIds: readonly string[];
}

const stationOf = ({ stations }: Publication, workerId: string) =>
  stations.find(({ workers }) => workers.includes(workerId));

/**
 * What is new to a worker at a station of `plan`, against their own last plan on any line.
 * The line's last plan would not do: they may have been away from it, or lent to another.
 *
 * @param all Publications in the order of time.
 */
export function newsFor(
  workerId: string,
  station: Station,
  plan: Publication,
  all: readonly Publication[],
): News {
  const earlier = all.filter(
    ({ date, fromMinute }) =>
      date < plan.date || (date === plan.date && fromMinute < plan.fromMinute),
  );
  const known = lastKnown(
    earlier.filter((other) => stationOf(other, workerId)),
    plan.date,
  );
  // On a line's first day everything would be marked, which tells nobody anything.
  if (!known && !earlier.some(({ lineId }) => lineId === plan.lineId)) {
    return { hasMoved: false, newTaskIds: [] };
  }
  const before = known && stationOf(known, workerId);
  return {
    hasMoved: known?.lineId !== plan.lineId || before?.number !== station.number,
    newTaskIds: station.tasks.filter((task) => !before?.tasks.includes(task)),
  };
}

/** The period just before; or, from an earlier day, the one that filled most of it. */
function lastKnown(own: readonly Publication[], today: string): Publication | undefined {
  const last = own.at(-1);
  if (!last || last.date === today) return last;
  return own
    .filter(({ date }) => date === last.date)
    .reduce((longest, plan) => (minutesOf(plan) > minutesOf(longest) ? plan : longest));
}
