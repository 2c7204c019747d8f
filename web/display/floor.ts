import type { FloorFactsFragment } from '../generated/graphql.ts';
import type { Clock } from '../i18n/dates.ts';

export type Floor = FloorFactsFragment;
export type FloorLine = Floor['lines'][number];
type FloorPeriod = FloorLine['periods'][number];
export type FloorStation = FloorPeriod['stations'][number];

export interface OnShow {
  period: FloorPeriod | undefined;
  /** When the period starts, if it has not yet. */
  startsAt?: string;
  /** When the next period takes over from the running one. */
  changesAt?: string;
}

/**
 * The plan that holds now, or else the next. One that has ended was made for another crew, so it
 * stays only once the shift is over, and never into the next day.
 */
export function onShow(floor: Floor, { periods }: FloorLine, { date, time }: Clock): OnShow {
  if (date !== floor.date) return { period: undefined };
  const [period, next] = periods.filter(({ until }) => time < until);
  if (!period) return { period: time >= floor.shiftEnd ? periods.at(-1) : undefined };
  if (time < period.from && floor.shiftStart < period.from)
    return { period, startsAt: period.from };
  return { period, changesAt: next?.from === period.until ? next.from : undefined };
}

export function picturesOf({ lines }: Floor): string[] {
  const urls = lines
    .flatMap(({ periods }) => periods.flatMap(({ stations }) => stations))
    .flatMap(({ workers, tasks }) => [...workers, ...tasks])
    .flatMap(({ pictureUrl }) => pictureUrl ?? []);
  return [...new Set(urls)];
}
