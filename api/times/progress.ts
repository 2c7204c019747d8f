import { builder } from '../graphql/builder.ts';
import { rowsBy } from '../graphql/loaders.ts';
import { keyOf, type Pair } from './records.ts';

export const PROGRESS_DAYS = 100;

interface TimedDay extends Pair {
  readonly date: string;
  readonly seconds: number;
}

export const TimedDayType = builder.objectRef<TimedDay>('TimedDay').implement({
  description: "One day's timings of one worker at one task.",
  fields: (t) => ({
    date: t.expose('date', { description: 'The day.', type: 'Date' }),
    seconds: t.exposeFloat('seconds', { description: 'Their median.' }),
  }),
});

/** By `keyOf` a pair. */
export const progressByPair = rowsBy<TimedDay>(
  keyOf,
  (db, keys) => db.$queryRaw<TimedDay[]>`
    SELECT "taskId", "workerId", date, seconds FROM (
      SELECT "taskId", "workerId", date,
        round((percentile_cont(0.5) WITHIN GROUP (ORDER BY seconds))::numeric, 2)::float AS seconds,
        row_number() OVER (PARTITION BY "taskId", "workerId" ORDER BY date DESC) AS age
      FROM unnest(${keys}::text[]) AS key
      JOIN "Timing" ON "taskId" = split_part(key, ' ', 1) AND "workerId" = split_part(key, ' ', 2)
      JOIN "Centre" ON "Centre".id = "centreId",
      LATERAL to_char("takenAt" AT TIME ZONE "timeZone", 'YYYY-MM-DD') AS date
      GROUP BY "taskId", "workerId", date
    ) AS days
    WHERE age <= ${PROGRESS_DAYS}
    ORDER BY date`,
);
