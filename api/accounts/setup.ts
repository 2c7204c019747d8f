import { siteUrl } from '../../platform/config.ts';
import type { Platform } from '../../platform/platform.ts';
import { validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { mutation } from '../graphql/mutation.ts';
import { createAccount, credentials, passwordLength } from './credentials.ts';
import { sharedSecret } from './secrets.ts';

const SECRET = 'setup';

export async function setupLink({ config, database }: Platform): Promise<string | null> {
  if (await database.unconfined.user.findFirst({ where: { isOperator: true } })) return null;
  return `${siteUrl(config)}/setup?token=${await sharedSecret(database.unconfined, SECRET)}`;
}

mutation('setupComplete', {
  description: "Creates the first account, which is the platform's operator. Sign in afterwards.",
  access: 'public',
  input: (t) => ({
    token: t.string({ description: 'From the link that the first start prints.', required: true }),
    name: t.string({ description: 'The name that colleagues see.', required: true }),
    email: t.string({ description: 'The address to sign in with.', required: true }),
    password: t.string({
      description: `At least ${passwordLength.min} characters.`,
      required: true,
    }),
  }),
  returns: {},
  resolve: ({ platform }, { token, ...input }) =>
    platform.database.unconfined.$transaction(async (db) => {
      const used = await db.secret.deleteMany({ where: { name: SECRET, value: token } });
      if (used.count === 0) {
        const message = 'This setup link is wrong, or has been used already.';
        throw new Refusal({ code: 'SETUP_LINK_INVALID', message });
      }
      await createAccount(db, { ...validate(credentials, input), isOperator: true });
      return {};
    }),
});
