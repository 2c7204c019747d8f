import { z } from 'zod';
import { changeCentre } from '../../platform/centres/change.ts';
import { seedDemo } from '../../prisma/demo/seed.ts';
import { Role } from '../../prisma/generated/client.ts';
import { timeZoneText } from '../centres/time-zone.ts';
import { CentreType, LanguageType } from '../centres/types.ts';
import { validate } from '../graphql/checks.ts';
import { mutation } from '../graphql/mutation.ts';

mutation('demoCentreCreate', {
  description: 'Creates a centre with invented data, in which the operator holds every role.',
  access: 'operator',
  input: (t) => ({
    language: t.field({
      description: 'The language of its names.',
      type: LanguageType,
      required: true,
      defaultValue: 'EN',
    }),
    timeZone: t.string({
      description: 'An IANA zone.',
      required: true,
      defaultValue: 'Europe/Madrid',
    }),
  }),
  returns: { centre: CentreType },
  async resolve(context, input) {
    const { platform } = context;
    const { id, name } = context.signedIn();
    const roles = Object.values(Role);
    const centre = await platform.database.unconfined.centre.create({
      data: {
        ...validate(z.object({ timeZone: timeZoneText }), input),
        name: input.language === 'ES' ? 'Centro de demostración' : 'Demo centre',
        language: input.language,
        isDemo: true,
      },
    });
    const options = { centreId: centre.id, action: 'demoCentreCreate', actor: { id, name, roles } };
    await changeCentre(platform, options, async ({ db }) => {
      await db.membership.create({ data: { centreId: centre.id, userId: id, roles } });
      await seedDemo(db, centre);
    });
    await context.renew();
    return { centre };
  },
});
