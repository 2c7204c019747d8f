import { z } from 'zod';
import type { DisplayLink } from '../../prisma/generated/client.ts';
import { digestOf, randomToken } from '../accounts/secrets.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { found, nameText, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { lineById, LineType } from '../lines/types.ts';

const MAX_LINKS = 100;

const DisplayLinkType = builder.objectRef<DisplayLink>('DisplayLink').implement({
  description: "Lets a wall screen show today's published plans without a sign-in.",
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the link. It does not open the display.' }),
    name: t.exposeString('name', { description: 'Tells it from the others, by where it hangs.' }),
    line: t.field({
      description: 'The line that it shows, or null for all.',
      type: LineType,
      nullable: true,
      resolve: ({ centreId, lineId }, _args, context) => lineById(context, centreId, lineId),
    }),
    createdAt: t.expose('createdAt', { description: 'When it was made.', type: 'DateTime' }),
  }),
});

builder.objectField(CentreType, 'displayLinks', (t) =>
  t.field({
    description: `Its display links, oldest first. There are at most ${MAX_LINKS}.`,
    type: [DisplayLinkType],
    resolve: (centre, _args, context) =>
      context.read(centre.id, (db) => db.displayLink.findMany({ orderBy: { id: 'asc' } })),
  }),
);

centreMutation('displayLinkCreate', {
  description:
    'Makes a link for a wall screen: /display/ and then `token`. The token is given only this once.',
  access: 'plan:write',
  input: (t) => ({
    name: t.string({ description: 'Where the screen hangs, for example.', required: true }),
    lineId: t.id({ description: 'The line to show. Without it, all are shown.' }),
  }),
  returns: { displayLink: DisplayLinkType, token: 'String' },
  async resolve({ db, centre, audit, announce }, { lineId, ...input }) {
    const { name } = validate(z.object({ name: nameText }), input);
    if (lineId != null) found(await db.line.findUnique({ where: { id: lineId } }), 'lineId');
    if ((await db.displayLink.count()) >= MAX_LINKS) {
      const message = `A centre has at most ${MAX_LINKS} display links. Revoke one first.`;
      throw new Refusal({ code: 'TOO_MANY_LINKS', message, values: { maximum: MAX_LINKS } });
    }
    const token = randomToken();
    const displayLink = await db.displayLink.create({
      data: { centreId: centre.id, name, lineId, tokenDigest: digestOf(token) },
    });
    audit({ lineId, details: { name } });
    announce('CENTRE');
    return { displayLink, token };
  },
});

centreMutation('displayLinkRevoke', {
  description: 'Ends a display link for good. Screens that show it go blank at once.',
  access: 'plan:write',
  input: (t) => ({ displayLinkId: t.id({ description: 'The link.', required: true }) }),
  returns: { deletedId: 'ID' },
  async resolve({ db, audit, announce }, { displayLinkId: id }) {
    found(await db.displayLink.findUnique({ where: { id } }), 'displayLinkId');
    const { lineId, name } = await db.displayLink.delete({ where: { id } });
    audit({ lineId, details: { name } });
    announce('CENTRE');
    return { deletedId: id };
  },
});
