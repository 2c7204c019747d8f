import { isWorkingDay, localTime } from '../calendar/dates.ts';
import { changeCentre } from '../centres/change.ts';
import type { Platform } from '../platform.ts';
import { prepareDay, sameInputs } from './rebalance.ts';

const MINUTES_AHEAD = 60;

/** Prepares each centre's proposals once on a working day, from an hour before its shift. */
export async function prepareShifts(platform: Platform, now = new Date()): Promise<void> {
  for (const centre of await platform.database.unconfined.centre.findMany()) {
    const { id, preparedOn, shiftStart, shiftEnd } = centre;
    const { date, minute } = localTime(centre, now);
    const isDue = shiftStart - MINUTES_AHEAD <= minute && minute < shiftEnd;
    if (!isDue || (preparedOn !== null && preparedOn >= date)) continue;
    if (!isWorkingDay(centre, date)) continue;
    await changeCentre(platform, { centreId: id, action: 'dayPrepare' }, async (change) => {
      await change.db.centre.update({ where: { id }, data: { preparedOn: date } });
      await prepareDay(change, date, sameInputs);
    }).catch((err: unknown) => {
      platform.log.error({ err, centreId: id }, "A centre's shift could not be prepared");
    });
  }
}
