import type { FloorLine, FloorStation } from '../display/floor.ts';

/** A stretch of the day in which nothing changes at one station. */
export interface Turn {
  from: string;
  until: string;
  station: FloorStation;
}

const contentsOf = ({ workers, tasks }: FloorStation) =>
  [...workers, ...tasks].map(({ id }) => id).join();

/** One card for each place that is used, to lie there all day: it has a turn for each change. */
export function cardsOf({ periods }: FloorLine): { number: number; turns: Turn[] }[] {
  const turnsByNumber = new Map<number, Turn[]>();
  for (const { from, until, stations } of periods) {
    for (const station of stations) {
      const turns = turnsByNumber.get(station.number) ?? [];
      const last = turns.at(-1);
      if (last?.until === from && contentsOf(last.station) === contentsOf(station)) {
        last.until = until;
      } else turnsByNumber.set(station.number, [...turns, { from, until, station }]);
    }
  }
  return Array.from(turnsByNumber, ([number, turns]) => ({ number, turns })).sort(
    (a, b) => a.number - b.number,
  );
}
