import { absencesDuring, occursOn } from '../../platform/calendar/absences.ts';
import { addDays, daysBetween } from '../../platform/calendar/dates.ts';
import type { Absence, Prisma } from '../../prisma/generated/client.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { ApiError } from '../graphql/errors.ts';
import { absenceById, AbsenceType } from './types.ts';

const MAX_DAYS = 92;

const byStartOfDay: Prisma.AbsenceOrderByWithRelationInput[] = [
  { fromMinute: { sort: 'asc', nulls: 'first' } },
  { id: 'asc' },
];

const OccurrenceType = builder
  .objectRef<{ date: string; absence: Absence }>('AbsenceOccurrence')
  .implement({
    description: 'One day of an absence.',
    fields: (t) => ({
      date: t.expose('date', { description: 'The day.', type: 'Date' }),
      absence: t.expose('absence', { description: 'Who is away, and when.', type: AbsenceType }),
    }),
  });

function datesFrom(first: string, last: string): string[] {
  const length = daysBetween(first, last) + 1;
  if (length < 1) throw new ApiError('BAD_USER_INPUT', '`last` is before `first`.');
  if (length > MAX_DAYS) {
    throw new ApiError('LIMIT_EXCEEDED', `Ask for at most ${MAX_DAYS} days at once.`);
  }
  return Array.from({ length }, (_, days) => addDays(first, days));
}

builder.objectFields(CentreType, (t) => ({
  absence: t.field({
    description: 'One of its absences.',
    type: AbsenceType,
    nullable: true,
    args: { id: t.arg.id({ description: "The absence's id.", required: true }) },
    resolve: (centre, { id }, context) => absenceById(context, centre.id, id),
  }),
  absenceOccurrences: t.field({
    description: `Who is away on each of up to ${MAX_DAYS} days, working or not, by date and time.`,
    type: [OccurrenceType],
    args: {
      first: t.arg({ description: 'The first day.', type: 'Date', required: true }),
      last: t.arg({ description: 'The last day.', type: 'Date', required: true }),
      workerId: t.arg.id({ description: "Only this worker's." }),
    },
    async resolve(centre, { first, last, workerId }, context) {
      const dates = datesFrom(first, last);
      const where = { ...absencesDuring(first, last), workerId: workerId ?? undefined };
      const absences = await context.read(centre.id, (db) =>
        db.absence.findMany({ where, orderBy: byStartOfDay }),
      );
      return dates.flatMap((date) =>
        absences.filter((absence) => occursOn(absence, date)).map((absence) => ({ date, absence })),
      );
    },
  }),
}));
