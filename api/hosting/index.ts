import { z } from 'zod';
import { deleteCentre } from '../../platform/centres/deletion.ts';
import type { Centre, Prisma } from '../../prisma/generated/client.ts';
import { emailText } from '../accounts/credentials.ts';
import { timeZoneText } from '../centres/time-zone.ts';
import { LanguageType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { nameText, validate } from '../graphql/checks.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { mutation, type InputFields } from '../graphql/mutation.ts';
import { fetchPage, pageArgs, pageType } from '../graphql/pages.ts';
import { IssuedInvitationType } from '../staff/invitations.ts';
import { invite } from '../staff/invite.ts';

const include = { _count: { select: { memberships: true } } } satisfies Prisma.CentreInclude;

type HostedCentre = Centre & { _count: { memberships: number } };

const HostedCentreType = builder.objectRef<HostedCentre>('HostedCentre').implement({
  description: 'All that the operator sees of a centre.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the centre.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    createdAt: t.expose('createdAt', { description: 'When it was created.', type: 'DateTime' }),
    hasStaff: t.boolean({
      description: 'Whether its first administrator has joined.',
      resolve: ({ _count }) => _count.memberships > 0,
    }),
  }),
});

const HostedCentrePage = pageType(HostedCentreType);

builder.queryField('hostedCentres', (t) =>
  t.field({
    description: 'Every centre of the platform.',
    access: 'operator',
    type: HostedCentrePage,
    args: pageArgs,
    resolve: (_root, args, { platform }) =>
      fetchPage(args, (window) =>
        platform.database.unconfined.centre.findMany({ ...window, include }),
      ),
  }),
);

const administratorEmail = (t: InputFields) =>
  t.string({ description: "The first administrator's address.", required: true });

const hostedCentreId = (t: InputFields) =>
  t.id({ description: 'A centre that nobody has joined yet.', required: true });

function inviteAdministrator(context: Context, centreId: string, email: string) {
  const { id, name } = context.signedIn();
  const inviter = { id, name, roles: [] };
  return invite(context.platform, { centreId, inviter, email, roles: ['ADMINISTRATOR'] });
}

/** Once somebody has joined, the centre is theirs: the operator can neither enter nor delete it. */
async function expectNoStaff({ platform }: Context, id: string): Promise<void> {
  const centre = await platform.database.unconfined.centre.findUnique({ where: { id }, include });
  const field = ['hostedCentreId'];
  if (!centre) throw new Refusal({ code: 'NOT_FOUND', field, message: 'There is no such centre.' });
  if (centre._count.memberships > 0) {
    const message = 'This centre has staff. Only its administrators can do this.';
    throw new Refusal({ code: 'CENTRE_HAS_STAFF', field, message });
  }
}

const newCentre = z.object({
  name: nameText,
  timeZone: timeZoneText,
  administratorEmail: emailText,
});

mutation('hostedCentreCreate', {
  description: 'Creates an empty centre, and invites its first administrator.',
  access: 'operator',
  input: (t) => ({
    name: t.string({ description: "The centre's name.", required: true }),
    timeZone: t.string({ description: 'An IANA zone, such as Europe/Madrid.', required: true }),
    language: t.field({
      description: 'The language of its invitations, wall displays and printed sheets.',
      type: LanguageType,
      required: true,
      defaultValue: 'EN',
    }),
    administratorEmail: administratorEmail(t),
  }),
  returns: { hostedCentre: HostedCentreType, issued: IssuedInvitationType },
  async resolve(context, { language, ...input }) {
    const { administratorEmail: email, ...data } = validate(newCentre, input);
    const hostedCentre = await context.platform.database.unconfined.centre.create({
      data: { ...data, language },
      include,
    });
    return { hostedCentre, issued: await inviteAdministrator(context, hostedCentre.id, email) };
  },
});

mutation('hostedCentreInvite', {
  description: "Invites a centre's first administrator afresh. Earlier links stop working.",
  access: 'operator',
  input: (t) => ({ hostedCentreId: hostedCentreId(t), administratorEmail: administratorEmail(t) }),
  returns: { issued: IssuedInvitationType },
  async resolve(context, { hostedCentreId: centreId, ...input }) {
    const invitee = validate(newCentre.pick({ administratorEmail: true }), input);
    await expectNoStaff(context, centreId);
    await context.platform.database.unconfined.invitation.deleteMany({ where: { centreId } });
    return { issued: await inviteAdministrator(context, centreId, invitee.administratorEmail) };
  },
});

mutation('hostedCentreDelete', {
  description: 'Deletes a centre that was created by mistake.',
  access: 'operator',
  input: (t) => ({ hostedCentreId: hostedCentreId(t) }),
  returns: {},
  async resolve(context, { hostedCentreId: centreId }) {
    await expectNoStaff(context, centreId);
    await deleteCentre(context.platform, centreId);
    return {};
  },
});
