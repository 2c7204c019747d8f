import { z } from 'zod';
import type { Invitation } from '../../prisma/generated/client.ts';
import { emailText } from '../accounts/credentials.ts';
import { RoleType } from '../accounts/types.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { found, validate } from '../graphql/checks.ts';
import { centreMutation, mutation } from '../graphql/mutation.ts';
import { invite, type IssuedInvitation } from './invite.ts';
import { roleList } from './members.ts';

const InvitationType = builder.objectRef<Invitation>('Invitation').implement({
  description: 'An invitation to join the staff that has not been accepted yet.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the invitation. It is not its secret.' }),
    email: t.exposeString('email', { description: 'The only address that can accept it.' }),
    roles: t.expose('roles', { description: 'The roles that it gives.', type: [RoleType] }),
    expiresAt: t.expose('expiresAt', { description: 'When its link ends.', type: 'DateTime' }),
    hasExpired: t.boolean({
      description: 'Whether that time has passed.',
      resolve: ({ expiresAt }) => expiresAt < new Date(),
    }),
  }),
});

export const IssuedInvitationType = builder
  .objectRef<IssuedInvitation>('IssuedInvitation')
  .implement({
    description: 'A new invitation with its link, which cannot be read again later.',
    fields: (t) => ({
      invitation: t.expose('invitation', { description: 'The invitation.', type: InvitationType }),
      link: t.exposeString('link', { description: 'It works once. Its last part is the token.' }),
      wasMailed: t.exposeBoolean('wasMailed', {
        description: 'Whether a mail server took it. If not, pass the link on yourself.',
      }),
    }),
  });

builder.objectField(CentreType, 'invitations', (t) =>
  t.field({
    description: 'Its open and expired invitations, by address.',
    access: 'centre:manage',
    type: [InvitationType],
    resolve: (centre, _args, context) =>
      context.read(centre.id, (db) => db.invitation.findMany({ orderBy: { email: 'asc' } })),
  }),
);

mutation('invitationCreate', {
  description: 'Invites somebody to the staff. An earlier link to the same address stops working.',
  access: 'centre:manage',
  input: (t) => ({
    centreId: t.id({ description: 'The centre to join.', required: true }),
    email: t.string({ description: 'The address that they will sign in with.', required: true }),
    roles: t.field({ description: 'At least one.', type: [RoleType], required: true }),
  }),
  returns: { issued: IssuedInvitationType },
  async resolve(context, { centreId, ...input }) {
    const invitee = validate(z.object({ email: emailText, roles: roleList }), input);
    const inviter = context.require(centreId, 'centre:manage');
    return { issued: await invite(context.platform, { centreId, inviter, ...invitee }) };
  },
});

centreMutation('invitationRevoke', {
  description: 'Withdraws an invitation, whose link stops working.',
  access: 'centre:manage',
  input: (t) => ({ invitationId: t.id({ description: 'The invitation.', required: true }) }),
  returns: {},
  async resolve(change, { invitationId: id }) {
    const { email } = found(
      await change.db.invitation.findUnique({ where: { id } }),
      'invitationId',
    );
    await change.db.invitation.delete({ where: { id } });
    change.audit({ details: { email } });
    change.announce('STAFF');
    return {};
  },
});
