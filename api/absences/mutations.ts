import { occursOn } from '../../platform/calendar/absences.ts';
import type { Change } from '../../platform/centres/change.ts';
import type { Absence } from '../../prisma/generated/client.ts';
import { expectVersion, found } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation, type InputFields } from '../graphql/mutation.ts';
import { findWorker } from '../workers/records.ts';
import {
  hoursInput,
  oneWholeDay,
  recurrenceInput,
  rescheduled,
  type Schedule,
} from './schedule.ts';
import { AbsenceType } from './types.ts';

const versionInput = (t: InputFields) => ({
  absenceId: t.id({ description: 'The absence.', required: true }),
  version: t.int({ description: 'The version that was read.', required: true }),
});

async function absenceAsRead(change: Change, input: { absenceId: string; version: number }) {
  const stored = await change.db.absence.findUnique({ where: { id: input.absenceId } });
  const absence = found(stored, 'absenceId');
  expectVersion(absence, input.version);
  return absence;
}

function record(change: Change, absence: Absence, facts = {}): void {
  const { id: absenceId, workerId, startsOn, endsOn } = absence;
  change.audit({ workerIds: [workerId], details: { absenceId, startsOn, endsOn, ...facts } });
  change.announce('ABSENCES');
}

function create({ db, centre }: Change, workerId: string, schedule: Schedule) {
  return db.absence.create({ data: { ...schedule, centreId: centre.id, workerId } });
}

function update({ db }: Change, { id }: Absence, schedule: Schedule) {
  return db.absence.update({ where: { id }, data: { ...schedule, version: { increment: 1 } } });
}

function skip(change: Change, absence: Absence, date: string) {
  if (!occursOn(absence, date)) {
    const message = `The absence does not occur on ${date}.`;
    throw new Refusal({ code: 'NO_OCCURRENCE', field: ['date'], message, values: { date } });
  }
  const skippedDates = [...absence.skippedDates, date];
  return update(change, absence, rescheduled(absence, { skippedDates }));
}

centreMutation('absenceCreate', {
  description: 'Records that a worker is away. By design, it takes no reason.',
  access: 'absence:write',
  input: (t) => ({
    workerId: t.id({ description: 'Who is away.', required: true }),
    startsOn: t.field({ description: 'Its first day.', type: 'Date', required: true }),
    endsOn: t.field({
      description:
        'Its last day, or null while no end is known. Left out, an absence with `weekdays` has no end, and any other lasts one day.',
      type: 'Date',
    }),
    ...hoursInput(t),
    ...recurrenceInput(t),
  }),
  returns: { absence: AbsenceType },
  async resolve(change, { workerId, ...input }) {
    await findWorker(change.db, workerId);
    const endsOn = input.weekdays?.length ? null : input.startsOn;
    const schedule = rescheduled({ ...oneWholeDay(input.startsOn), endsOn }, input);
    const absence = await create(change, workerId, schedule);
    record(change, absence);
    return { absence };
  },
});

centreMutation('absenceUpdate', {
  description: 'Changes an absence with all its occurrences. A field that is left out stays.',
  access: 'absence:write',
  input: (t) => ({
    ...versionInput(t),
    startsOn: t.field({ description: 'Its first day.', type: 'Date' }),
    endsOn: t.field({ description: 'Its last day, or null while no end is known.', type: 'Date' }),
    ...hoursInput(t),
    ...recurrenceInput(t),
  }),
  returns: { absence: AbsenceType },
  async resolve(change, input) {
    const before = await absenceAsRead(change, input);
    const absence = await update(change, before, rescheduled(before, input));
    record(change, absence);
    return { absence };
  },
});

centreMutation('absenceDelete', {
  description: 'Deletes an absence with all its occurrences, past ones included.',
  access: 'absence:write',
  input: versionInput,
  returns: { deletedId: 'ID' },
  async resolve(change, input) {
    const { id } = await absenceAsRead(change, input);
    record(change, await change.db.absence.delete({ where: { id } }));
    return { deletedId: id };
  },
});

centreMutation('absenceOccurrenceDrop', {
  description: 'Takes one day out of an absence. Its other days stay.',
  access: 'absence:write',
  input: (t) => ({
    ...versionInput(t),
    date: t.field({ description: 'The day to drop.', type: 'Date', required: true }),
  }),
  returns: { absence: AbsenceType },
  async resolve(change, { date, ...input }) {
    const absence = await skip(change, await absenceAsRead(change, input), date);
    record(change, absence, { date });
    return { absence };
  },
});

centreMutation('absenceOccurrenceMove', {
  description:
    'Moves one day of an absence, which becomes an absence of its own: `moved`. Hours that are left out stay.',
  access: 'absence:write',
  input: (t) => ({
    ...versionInput(t),
    date: t.field({ description: 'The day to move.', type: 'Date', required: true }),
    toDate: t.field({ description: 'Its new day, if that changes.', type: 'Date' }),
    ...hoursInput(t),
  }),
  returns: { absence: AbsenceType, moved: AbsenceType },
  async resolve(change, { date, from, until, ...input }) {
    const absence = await skip(change, await absenceAsRead(change, input), date);
    const { workerId, fromMinute, untilMinute } = absence;
    const toDate = input.toDate ?? date;
    const sameHours = { ...oneWholeDay(toDate), fromMinute, untilMinute };
    const moved = await create(change, workerId, rescheduled(sameHours, { from, until }));
    record(change, absence, { date, toDate });
    return { absence, moved };
  },
});
