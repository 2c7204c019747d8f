import { longest } from '../../platform/calendar/stretch.ts';
import type { Station } from '../../solver/index.ts';
import type { Publication } from './publications.ts';

export interface News {
  readonly hasMoved: boolean;
  readonly newTaskIds: readonly string[];
}

const stationOf = (stations: readonly Station[], workerId: string) =>
  stations.find(({ workers }) => workers.includes(workerId));

/**
 * What is new to a worker at a station of `plan`, against their own last plan on any line and
 * against what `plan` interrupted. The line's last plan would not do: they may have been away.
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
    earlier.filter((other) => stationOf(other.stations, workerId)),
    plan.date,
  );
  const isStranger = known
    ? known.lineId !== plan.lineId
    : // On a line's first day everything would be marked, which tells nobody anything.
      earlier.some(({ lineId }) => lineId === plan.lineId);
  const formerStations = [known?.stations ?? [], plan.interrupted].flatMap(
    (stations) => stationOf(stations, workerId) ?? [],
  );
  return {
    hasMoved: isStranger || formerStations.some(({ number }) => number !== station.number),
    newTaskIds: station.tasks.filter(
      (task) => isStranger || formerStations.some(({ tasks }) => !tasks.includes(task)),
    ),
  };
}

/** The period just before; or, from an earlier day, the one that filled most of it. */
function lastKnown(own: readonly Publication[], today: string): Publication | undefined {
  const last = own.at(-1);
  if (!last || last.date === today) return last;
  return longest(own.filter(({ date }) => date === last.date));
}
