import { DAY_MS } from '../../platform/calendar/dates.ts';
import { changeCentre, type Actor } from '../../platform/centres/change.ts';
import { siteUrl } from '../../platform/config.ts';
import type { Db } from '../../platform/database.ts';
import type { Platform } from '../../platform/platform.ts';
import type { Invitation, Role } from '../../prisma/generated/client.ts';
import { digestOf, randomToken } from '../accounts/secrets.ts';
import { Refusal } from '../graphql/errors.ts';
import { invitationLetter } from '../mail/letters.ts';
import { sendMail } from '../mail/send.ts';

const VALID_DAYS = 7;
const MAX_INVITATIONS = 100;

export interface IssuedInvitation {
  readonly invitation: Invitation;
  readonly link: string;
  readonly wasMailed: boolean;
}

interface InvitationRequest {
  readonly centreId: string;
  readonly inviter: Actor;
  readonly email: string;
  readonly roles: Role[];
}

async function expectRoomFor(db: Db, email: string): Promise<void> {
  if (await db.user.findUnique({ where: { email } })) {
    const message = `${email} is on the staff already. Change their roles instead.`;
    throw new Refusal({ code: 'ALREADY_MEMBER', field: ['email'], message, values: { email } });
  }
  if ((await db.invitation.count()) >= MAX_INVITATIONS) {
    throw new Refusal({
      code: 'TOO_MANY_INVITATIONS',
      message: `A centre has at most ${MAX_INVITATIONS} open invitations. Withdraw one first.`,
      values: { maximum: MAX_INVITATIONS },
    });
  }
}

/** Stores an invitation in place of any earlier one to that address, and mails its link. */
export async function invite(
  platform: Platform,
  { centreId, inviter, email, roles }: InvitationRequest,
): Promise<IssuedInvitation> {
  const token = randomToken();
  const options = { centreId, action: 'invitationCreate', actor: inviter };
  const { centre, ...invitation } = await changeCentre(platform, options, async (change) => {
    await change.db.invitation.deleteMany({ where: { email } });
    await expectRoomFor(change.db, email);
    change.audit({ details: { email, roles } });
    change.announce('STAFF');
    return change.db.invitation.create({
      data: {
        centreId,
        email,
        roles,
        inviterName: inviter.name,
        tokenDigest: digestOf(token),
        expiresAt: new Date(Date.now() + VALID_DAYS * DAY_MS),
      },
      include: { centre: true },
    });
  });

  // After the commit, so that a slow mail server holds up no other change of the centre.
  const link = `${siteUrl(platform.config)}/invitations/${token}`;
  const facts = { inviter: inviter.name, centre: centre.name, link, days: VALID_DAYS };
  const wasMailed = await sendMail(platform, email, invitationLetter[centre.language](facts));
  return { invitation, link, wasMailed };
}
