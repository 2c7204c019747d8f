import type { Centre, Invitation, Prisma, User } from '../../prisma/generated/client.ts';
import { createAccount, credentials, passwordLength } from '../accounts/credentials.ts';
import { recheckSubscriptions } from '../accounts/recheck.ts';
import { digestOf } from '../accounts/secrets.ts';
import { RoleType } from '../accounts/types.ts';
import { builder } from '../graphql/builder.ts';
import { validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { mutation } from '../graphql/mutation.ts';

interface Offer extends Invitation {
  readonly centre: Centre;
  /** The account that has the invited address, if there is one. */
  readonly account: User | null;
}

async function findOffer(db: Prisma.TransactionClient, token: string): Promise<Offer | null> {
  const invitation = await db.invitation.findFirst({
    where: { tokenDigest: digestOf(token), expiresAt: { gt: new Date() } },
    include: { centre: true },
  });
  if (!invitation) return null;
  const account = await db.user.findUnique({ where: { email: invitation.email } });
  return { ...invitation, account };
}

const OfferType = builder.objectRef<Offer>('InvitationOffer').implement({
  description: 'What an invitation shows to whoever holds its link.',
  fields: (t) => ({
    centreName: t.string({ description: 'The centre.', resolve: ({ centre }) => centre.name }),
    inviterName: t.exposeString('inviterName', { description: 'Who sent it.' }),
    email: t.exposeString('email', { description: 'The address that was invited.' }),
    roles: t.expose('roles', { description: 'The roles that it gives.', type: [RoleType] }),
    hasAccount: t.boolean({
      description: 'Whether that address has an account, which must sign in to accept.',
      resolve: ({ account }) => account !== null,
    }),
  }),
});

builder.queryField('invitationOffer', (t) =>
  t.field({
    description: 'Null for a link that is wrong, expired, withdrawn or used.',
    access: 'public',
    type: OfferType,
    nullable: true,
    args: { token: t.arg.string({ description: 'The last part of the link.', required: true }) },
    resolve: (_root, { token }, { platform }) => findOffer(platform.database.unconfined, token),
  }),
);

mutation('invitationAccept', {
  description: 'Joins a centre. A new address gets an account; one that has it must be signed in.',
  access: 'public',
  input: (t) => ({
    token: t.string({ description: 'The last part of the link.', required: true }),
    name: t.string({ description: 'For a new account: the name that colleagues see.' }),
    password: t.string({
      description: `For a new account: at least ${passwordLength.min} characters.`,
    }),
  }),
  returns: { centreId: 'ID' },
  async resolve(context, { token, name, password }) {
    const { platform, viewer } = context;
    const { centreId, userId } = await platform.database.unconfined.$transaction(async (db) => {
      const offer = await findOffer(db, token);
      // Of two requests that come together, only one deletes the invitation.
      if (!offer || (await db.invitation.deleteMany({ where: { id: offer.id } })).count === 0) {
        const message = 'This invitation is wrong, has expired, or has been used already.';
        throw new Refusal({ code: 'INVITATION_INVALID', message });
      }
      const { centreId, email, roles, account } = offer;
      // The inviter sees the link too, so a link alone must never open an existing account.
      if (account && account.id !== viewer?.id) {
        const message = `${email} has an account. Sign in to it, then accept.`;
        throw new Refusal({ code: 'SIGN_IN_TO_ACCEPT', message, values: { email } });
      }
      const newcomer = { email, name: name ?? '', password: password ?? '' };
      const user = account ?? (await createAccount(db, validate(credentials, newcomer)));
      const actor = { actorId: user.id, actorName: user.name };
      await db.auditEntry.create({
        data: { centreId, action: 'invitationAccept', ...actor, details: { email, roles } },
      });
      return db.membership.create({ data: { centreId, userId: user.id, roles } });
    });
    await recheckSubscriptions(platform, userId);
    await context.renew();
    return { centreId };
  },
});
