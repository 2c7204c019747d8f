import { z } from 'zod';
import type { ApiToken } from '../../prisma/generated/client.ts';
import { builder } from '../graphql/builder.ts';
import { nameText, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { mutation } from '../graphql/mutation.ts';
import { recheckSubscriptions } from './recheck.ts';
import { digestOf, randomToken } from './secrets.ts';
import { ViewerType } from './types.ts';

const MAX_TOKENS = 50;

const ApiTokenType = builder.objectRef<ApiToken>('ApiToken').implement({
  description: 'Lets a program act as an account, with all of its roles, until it is revoked.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the token. It is not the secret.' }),
    name: t.exposeString('name', { description: 'What it is for.' }),
    createdAt: t.expose('createdAt', { description: 'When it was made.', type: 'DateTime' }),
    lastUsedAt: t.expose('lastUsedAt', {
      description: 'When it was last used, to within a minute.',
      type: 'DateTime',
      nullable: true,
    }),
  }),
});

builder.objectField(ViewerType, 'apiTokens', (t) =>
  t.field({
    description: 'Its API tokens, oldest first.',
    type: [ApiTokenType],
    resolve: ({ id: userId }, _args, { platform }) =>
      platform.database.unconfined.apiToken.findMany({ where: { userId }, orderBy: { id: 'asc' } }),
  }),
);

mutation('apiTokenCreate', {
  description: 'Makes an API token. `secret` is shown once: send `Authorization: Bearer SECRET`.',
  access: 'signedIn',
  input: (t) => ({ name: t.string({ description: 'What it is for.', required: true }) }),
  returns: { apiToken: ApiTokenType, secret: 'String' },
  async resolve(context, input) {
    const { name } = validate(z.object({ name: nameText }), input);
    const userId = context.signedIn().id;
    const db = context.platform.database.unconfined;
    if ((await db.apiToken.count({ where: { userId } })) >= MAX_TOKENS) {
      throw new Refusal({
        code: 'TOO_MANY_TOKENS',
        message: `An account has at most ${MAX_TOKENS} tokens. Revoke one first.`,
        values: { maximum: MAX_TOKENS },
      });
    }
    // The prefix lets a secret scanner recognise a token that has leaked.
    const secret = `taktful_${randomToken()}`;
    const data = { userId, name, tokenDigest: digestOf(secret) };
    return { apiToken: await db.apiToken.create({ data }), secret };
  },
});

mutation('apiTokenRevoke', {
  description: "Revokes one of the viewer's API tokens, and ends its subscriptions.",
  access: 'signedIn',
  input: (t) => ({ apiTokenId: t.id({ description: 'The token.', required: true }) }),
  returns: {},
  async resolve(context, { apiTokenId: id }) {
    const { platform } = context;
    const userId = context.signedIn().id;
    const { count } = await platform.database.unconfined.apiToken.deleteMany({
      where: { id, userId },
    });
    if (count === 0) {
      const message = 'apiTokenId names no token of this account.';
      throw new Refusal({ code: 'NOT_FOUND', field: ['apiTokenId'], message });
    }
    await recheckSubscriptions(platform, userId);
    return {};
  },
});
