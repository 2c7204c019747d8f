import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import type { Platform } from '../../platform/platform.ts';
import type { Language } from '../../prisma/generated/client.ts';
import { LanguageType } from '../centres/types.ts';
import { validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { mutation } from '../graphql/mutation.ts';
import { passwordResetLetter } from '../mail/letters.ts';
import { sendMail } from '../mail/send.ts';
import { credentials, emailText, passwordLength } from './credentials.ts';
import { recheckSubscriptions } from './recheck.ts';
import { issueResetLink } from './reset-links.ts';
import { digestOf } from './secrets.ts';

/** Anybody can ask for a link, so this is all the mail that they can cause an account in an hour. */
const MAX_OPEN_LINKS = 3;

async function mailResetLink(platform: Platform, email: string, language: Language): Promise<void> {
  const link = await platform.database.unconfined.$transaction(async (db) => {
    // The lock makes requests that come together count each other's links.
    const [user] = await db.$queryRaw<
      { id: string }[]
    >`SELECT id FROM "User" WHERE email = ${email} FOR NO KEY UPDATE`;
    if (!user) return null;
    const userId = user.id;
    await db.passwordReset.deleteMany({ where: { userId, expiresAt: { lt: new Date() } } });
    if ((await db.passwordReset.count({ where: { userId } })) >= MAX_OPEN_LINKS) return null;
    return issueResetLink(db, platform.config, { userId, hours: 1 });
  });
  if (link) await sendMail(platform, email, passwordResetLetter[language](link));
}

mutation('passwordResetRequest', {
  description: 'Mails a link for a new password. It does not say whether the account exists.',
  access: 'public',
  input: (t) => ({
    email: t.string({ description: 'The address that the account signs in with.', required: true }),
    language: t.field({
      description: 'The language of the message.',
      type: LanguageType,
      required: true,
      defaultValue: 'EN',
    }),
  }),
  returns: {},
  resolve({ platform }, { language, ...input }) {
    const { email } = validate(z.object({ email: emailText }), input);
    if (platform.config.smtpUrl === undefined) {
      const message = 'This server sends no mail. Its operator can run `taktful reset-password`.';
      throw new Refusal({ code: 'MAIL_NOT_SET_UP', message });
    }
    // Not awaited: the time that the answer takes would tell whether the account exists.
    mailResetLink(platform, email, language).catch((err: unknown) =>
      platform.log.error({ err }, 'A password reset could not be started'),
    );
    return Promise.resolve({});
  },
});

mutation('passwordResetComplete', {
  description:
    "Sets a new password, and ends the account's sign-ins and API tokens. Sign in with `email`.",
  access: 'public',
  input: (t) => ({
    token: t.string({ description: 'From the link.', required: true }),
    password: t.string({
      description: `At least ${passwordLength.min} characters.`,
      required: true,
    }),
  }),
  returns: { email: 'String' },
  async resolve({ platform }, { token, ...input }) {
    const { password } = validate(credentials.pick({ password: true }), input);
    const user = await platform.database.unconfined.$transaction(async (db) => {
      const where = { tokenDigest: digestOf(token), expiresAt: { gt: new Date() } };
      const reset = await db.passwordReset.findFirst({ where, include: { user: true } });
      // Of two requests that come together, only one deletes the link.
      if (!reset || (await db.passwordReset.deleteMany({ where })).count === 0) {
        const message = 'This link is wrong, has expired, or has been used already.';
        throw new Refusal({ code: 'RESET_LINK_INVALID', message });
      }
      const ofUser = { where: { userId: reset.userId } };
      await db.account.updateMany({ ...ofUser, data: { password: await hashPassword(password) } });
      // Whoever knew the old password keeps nothing that they made with it.
      await db.passwordReset.deleteMany(ofUser);
      await db.session.deleteMany(ofUser);
      await db.apiToken.deleteMany(ofUser);
      return reset.user;
    });
    await recheckSubscriptions(platform, user.id);
    return { email: user.email };
  },
});
