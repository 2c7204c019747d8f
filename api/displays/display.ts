import { localTime } from '../../platform/calendar/dates.ts';
import type { Platform } from '../../platform/platform.ts';
import { LanguageType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { changeOf, watch } from '../graphql/watch.ts';
import { FloorType } from './floor-types.ts';
import { loadFloor } from './floor.ts';
import { displayPictureUrl } from './pictures.ts';
import { linkOf, readByToken } from './token.ts';

type Display = NonNullable<Awaited<ReturnType<typeof loadDisplay>>>;

function loadDisplay(platform: Platform, token: string) {
  return readByToken(platform, token, async (db, centre, { lineId }) => {
    const { name: centreName, language, timeZone } = centre;
    const now = new Date();
    const floor = await loadFloor(db, centre, {
      date: localTime(centre, now).date,
      lineId,
      urlOfPicture: (pictureId) => displayPictureUrl(token, pictureId),
    });
    return { centreName, language, timeZone, now, floor };
  });
}

const DisplayType = builder.objectRef<Display>('Display').implement({
  description: 'All that a display link shows.',
  fields: (t) => ({
    centreName: t.exposeString('centreName', { description: "The centre's name." }),
    language: t.expose('language', { description: "The centre's language.", type: LanguageType }),
    timeZone: t.exposeString('timeZone', { description: "The centre's IANA zone." }),
    now: t.expose('now', {
      description: "The server's clock, for a screen whose own is wrong.",
      type: 'DateTime',
    }),
    floor: t.expose('floor', { description: "Today, for the link's lines.", type: FloorType }),
  }),
});

const byToken = { description: 'The secret at the end of the link.', required: true } as const;

builder.queryField('display', (t) =>
  t.field({
    description: 'What a display link shows, without a sign-in. Null once the link is revoked.',
    access: 'public',
    type: DisplayType,
    nullable: true,
    args: { token: t.arg.string(byToken) },
    resolve: (_root, { token }, { platform }) => loadDisplay(platform, token),
  }),
);

builder.subscriptionField('displayUpdated', (t) =>
  t.field({
    description:
      "Gives `display` after each change, and null once the link is revoked. Midnight is no change: subscribe again when the centre's date turns.",
    access: 'public',
    type: DisplayType,
    nullable: true,
    args: { token: t.arg.string(byToken) },
    async subscribe(_root, { token }, context): Promise<AsyncIterable<Display | null>> {
      const { platform } = context;
      const link = await linkOf(platform, token);
      const wakes = link
        ? changeOf(link.centreId, ['CENTRE', 'WORKERS', 'LINES', 'PLANS'])
        : () => false;
      return watch(platform.events, wakes, async () => {
        await context.renew();
        return loadDisplay(platform, token);
      });
    },
    resolve: (display) => display,
  }),
);
