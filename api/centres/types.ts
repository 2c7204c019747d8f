import { localTime } from '../../platform/calendar/dates.ts';
import type { Centre, Language } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { describedEnum } from '../graphql/enums.ts';

export function readCentre(context: Context, id: string): Promise<Centre> {
  return context.read(id, (db) => db.centre.findUniqueOrThrow({ where: { id } }));
}

export const LanguageType = describedEnum<Language>('Language', 'A language of the screens.', {
  EN: 'English.',
  ES: 'Spanish.',
});

/** Other domains add their own fields to it. */
export const CentreType = builder.objectRef<Centre>('Centre').implement({
  description: 'A work centre. All its dates and hours are in its own time zone.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the centre.' }),
    version: t.exposeInt('version', { description: 'Rises with each change of its settings.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    timeZone: t.exposeString('timeZone', { description: 'An IANA zone, such as Europe/Madrid.' }),
    language: t.expose('language', {
      description: 'The language of its wall displays and printed sheets.',
      type: LanguageType,
    }),
    today: t.field({
      description: 'The date at the centre now.',
      type: 'Date',
      resolve: (centre) => localTime(centre).date,
    }),
    workingDays: t.exposeIntList('workingDays', { description: 'Weekdays; Monday is 1.' }),
    holidays: t.expose('holidays', { description: 'Days on which it is closed.', type: ['Date'] }),
    shiftStart: t.expose('shiftStart', { description: 'When work starts.', type: 'TimeOfDay' }),
    shiftEnd: t.expose('shiftEnd', { description: 'When work ends.', type: 'TimeOfDay' }),
    searchSeconds: t.exposeFloat('searchSeconds', {
      description: "The time limit for rebalancing a line's day.",
    }),
    tolerancePercent: t.exposeFloat('tolerancePercent', {
      description: 'How much longer than the best cycle time the steadiest plan may be.',
    }),
    historyMonths: t.exposeInt('historyMonths', {
      description:
        'How long past plans, studies, absences and audit entries are kept. Null for ever.',
      nullable: true,
    }),
    isDemo: t.exposeBoolean('isDemo', { description: 'Whether it began with invented data.' }),
  }),
});

builder.queryField('centre', (t) =>
  t.field({
    description: 'A centre that the viewer belongs to.',
    access: 'centre:read',
    type: CentreType,
    args: { id: t.arg.id({ description: "The centre's id.", required: true }) },
    resolve: (_root, { id }, context) => readCentre(context, id),
  }),
);
