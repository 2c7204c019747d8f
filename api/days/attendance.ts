import { absencesDuring, hoursOf, occursOn } from '../../platform/calendar/absences.ts';
import { localTime } from '../../platform/calendar/dates.ts';
import { covers } from '../../platform/calendar/stretch.ts';
import { prepareDay } from '../../platform/days/rebalance.ts';
import { found } from '../graphql/checks.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { dateInput, expectPlannable, stretchFrom, stretchInputs } from './inputs.ts';

centreMutation('attendanceSet', {
  description:
    'Marks a worker away or present on one day, and rebalances the lines that this touches. ' +
    'Present drops that day from the absences that cover the hours, and leaves shorter ones.',
  access: 'absence:write',
  input: (t) => ({
    date: dateInput(t),
    workerId: t.id({ description: 'The worker.', required: true }),
    away: t.boolean({ description: 'False for present.', required: true }),
    ...stretchInputs(t),
  }),
  returns: {},
  async resolve(change, { date, workerId, away, ...hours }) {
    const { db, centre } = change;
    expectPlannable(change, date);
    found(await db.worker.findUnique({ where: { id: workerId } }), 'workerId');
    const stretch = stretchFrom(change, hours);
    const own = await db.absence.findMany({ where: { workerId, ...absencesDuring(date, date) } });
    const covering = own.filter((one) => occursOn(one, date) && covers(hoursOf(one), stretch));

    if (away && covering.length === 0) {
      const range = {
        startsOn: date,
        endsOn: date,
        fromMinute: hours.from,
        untilMinute: hours.until,
      };
      await db.absence.create({ data: { centreId: centre.id, workerId, ...range } });
    }
    for (const { id, startsOn, endsOn } of away ? [] : covering) {
      const skip = { skippedDates: { push: date }, version: { increment: 1 } };
      if (startsOn === endsOn) await db.absence.delete({ where: { id } });
      else await db.absence.update({ where: { id }, data: skip });
    }
    change.audit({ workerIds: [workerId], details: { date, away } });
    change.announce('ABSENCES');
    // Today follows any change of absences.
    if (date !== localTime(centre).date) await prepareDay(change, date);
    return {};
  },
});
