import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Centre } from '../../prisma/generated/client.ts';
import { expectVersion, nameText, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { timeZoneText } from './time-zone.ts';
import { CentreType, LanguageType } from './types.ts';

const sortedOnce = <T>(items: T[]) => [...new Set(items)].sort();

const settings = z
  .object({
    name: nameText,
    timeZone: timeZoneText,
    language: z.enum(['EN', 'ES']),
    workingDays: z.array(z.number().min(1).max(7)).min(1).transform(sortedOnce),
    holidays: z.array(z.string()).max(2000).transform(sortedOnce),
    shiftStart: z.number(),
    shiftEnd: z.number(),
    searchSeconds: z.number().min(0.1).max(60),
    tolerancePercent: z.number().min(0).max(100),
    historyMonths: z.number().min(1).max(1200).nullable(),
  })
  .partial();

function expectShift({ shiftStart, shiftEnd }: Pick<Centre, 'shiftStart' | 'shiftEnd'>): void {
  if (shiftStart < shiftEnd) return;
  const message = 'The shift must end after it starts, on the same day.';
  throw new Refusal({ code: 'SHIFT_ENDS_TOO_EARLY', field: ['shiftEnd'], message });
}

centreMutation('centreUpdate', {
  description: "Changes a centre's settings. Those that are left out stay as they are.",
  access: 'centre:manage',
  input: (t) => ({
    version: t.int({ description: 'The version that was read.', required: true }),
    name: t.string({ description: 'Its name.' }),
    timeZone: t.string({ description: 'An IANA zone, such as Europe/Madrid.' }),
    language: t.field({ description: 'Of wall displays and printed sheets.', type: LanguageType }),
    workingDays: t.intList({ description: 'At least one weekday; Monday is 1.' }),
    holidays: t.field({ description: 'All days on which it is closed.', type: ['Date'] }),
    shiftStart: t.field({ description: 'When work starts.', type: 'TimeOfDay' }),
    shiftEnd: t.field({ description: 'When work ends, on the same day.', type: 'TimeOfDay' }),
    searchSeconds: t.float({ description: 'The time limit for rebalancing, from 0.1 to 60.' }),
    tolerancePercent: t.float({ description: 'For the steadiest plan, from 0 to 100.' }),
    historyMonths: t.int({ description: 'How long history is kept. Null keeps it for ever.' }),
  }),
  returns: { centre: CentreType },
  async resolve(change, { version, ...input }) {
    const { centre } = change;
    expectVersion(centre, version);
    const data = validate(settings, input);
    expectShift({ ...centre, ...data });
    const changed = (Object.keys(data) as (keyof typeof data)[]).filter(
      (name) => !isDeepStrictEqual(data[name], centre[name]),
    );
    change.audit({ details: { settings: changed } });
    change.announce('CENTRE', 'PLANS');
    return {
      centre: await change.db.centre.update({
        where: { id: centre.id },
        data: { ...data, version: { increment: 1 } },
      }),
    };
  },
});
