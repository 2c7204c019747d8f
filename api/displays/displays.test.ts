import { getNamedType, isObjectType } from 'graphql';
import { describe, expect, test } from 'vitest';
import { addDays } from '../../platform/calendar/dates.ts';
import { schema } from '../schema.ts';
import { lampLine, startTestApi } from '../testing/index.ts';
import { seedPublished } from './testing/publish.ts';

const api = await startTestApi();
const visitor = api.client();

const boxLine = {
  name: 'Box',
  tasks: { Fold: [], Tape: [] },
  workers: { Dan: [5, 5], Ben: [6, 6] },
};
const usual = ['Ben: Base', 'Ana: Solder', 'Cai: Shade, Pack'];
const withoutCai = ['Ben: Base', 'Ana: Solder, Shade, Pack'];
const hours = (from, until) => ({ fromMinute: from * 60, untilMinute: until * 60 });

const selection = `floor { date lines { name periods { from until stations {
  number workers { name pictureUrl hasMoved newTaskIds } tasks { id name pictureUrl } } } } }`;

async function openCentre(settings = {}) {
  const centre = await api.seedCentre({ lines: [lampLine, boxLine], ...settings });
  const staff = centre.as('SUPERVISOR');
  async function createLink(input = {}) {
    const link = { name: 'Hall', ...input };
    const created = await staff.mutate('displayLinkCreate', link, 'token displayLink { id }');
    const { token } = created;
    return {
      token,
      read: async () =>
        (await visitor.query(`{ display(token: "${token}") { ${selection} } }`)).display,
      watch: () =>
        visitor.subscribe(`subscription { displayUpdated(token: "${token}") { ${selection} } }`),
      revoke: () => staff.mutate('displayLinkRevoke', { displayLinkId: created.displayLink.id }),
    };
  }
  const publish = (line, seating, columns = {}) =>
    seedPublished(api.db, centre, line, seating, columns);
  return { ...centre, staff, createLink, publish, yesterday: addDays(centre.today, -1) };
}

const names = (rows) => rows.map(({ name }) => name).join(', ');
const lamp = ({ floor }) => floor.lines.find(({ name }) => name === 'Lamp');
const seatingOf = ({ stations }) =>
  stations.map(({ workers, tasks }) => `${names(workers)}: ${names(tasks)}`);

describe('a display', () => {
  test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
    'shows only what is published for today in %s',
    async (timeZone) => {
      const { publish, createLink, today, yesterday } = await openCentre({ timeZone });
      const shared = ['Ben: Base', 'Ana: Solder', 'Cai, Dan: Shade, Pack'];
      await publish('Lamp', shared);
      for (const status of ['DRAFT', 'PROPOSED', 'SUPERSEDED']) {
        await publish('Lamp', withoutCai, { status });
      }
      for (const date of [yesterday, addDays(today, 1)]) await publish('Lamp', usual, { date });
      const display = await (await createLink()).read();
      expect(display.floor).toMatchObject({
        date: today,
        lines: [{ name: 'Box', periods: [] }, {}],
      });
      expect(lamp(display).periods.map(seatingOf)).toEqual([shared]);
    },
  );

  test('joins periods in which nothing changes, but not across a gap', async () => {
    const { publish, createLink } = await openCentre();
    await publish('Lamp', usual, hours(8, 9));
    await publish('Lamp', usual, hours(9, 10));
    await publish('Lamp', usual, hours(11, 15));
    expect(lamp(await (await createLink()).read()).periods).toMatchObject([
      { from: '08:00', until: '10:00' },
      { from: '11:00', until: '15:00' },
    ]);
  });

  test('follows changes, and ends as soon as its link is revoked', async () => {
    const { publish, createLink, centreId, staff } = await openCentre();
    const [link, other] = [await createLink(), await createLink({ name: 'Canteen' })];
    const updates = link.watch();
    expect(lamp((await updates.next()).displayUpdated).periods).toEqual([]);
    await publish('Lamp', usual);
    await api.platform.events.publish({ kind: 'change', centreId, topics: ['PLANS'] });
    await updates.until(({ displayUpdated }) => lamp(displayUpdated).periods.length === 1);

    await link.revoke();
    await updates.until(({ displayUpdated }) => displayUpdated === null);
    expect(await link.read()).toBeNull();
    expect(await link.watch().next()).toEqual({ displayUpdated: null });
    expect(await other.read()).not.toBeNull();
    expect(await staff.centre('displayLinks { name }')).toEqual({
      displayLinks: [{ name: 'Canteen' }],
    });
  });

  test('can reach no other fields than these', () => {
    const fieldsBelow = (type) =>
      isObjectType(type)
        ? Object.values(type.getFields()).flatMap((field) => [
            field.name,
            ...fieldsBelow(getNamedType(field.type)),
          ])
        : [];
    expect([...new Set(fieldsBelow(schema.getType('Display')))].sort().join(' ')).toBe(
      'centreName date floor from hasMoved id instruction language lines name newTaskIds now ' +
        'number periods pictureUrl shiftEnd shiftStart stations tasks timeZone until workers',
    );
  });

  test('for one line shows that line, and serves only its pictures', async () => {
    const { publish, createLink, centreId, id } = await openCentre();
    await publish('Lamp', withoutCai);
    await publish('Box', ['Dan: Fold, Tape']);
    const link = await createLink({ lineId: id('Lamp') });
    const urls = {};
    for (const name of ['Ben', 'Cai', 'Dan']) {
      const picture = await api.db.picture.create({ data: { centreId, webp: Buffer.from(name) } });
      await api.db.worker.update({ where: { id: id(name) }, data: { pictureId: picture.id } });
      urls[name] = `/files/displays/${link.token}/pictures/${picture.id}`;
    }
    const display = await link.read();
    expect(names(display.floor.lines)).toBe('Lamp');
    expect(lamp(display).periods[0].stations[0].workers[0].pictureUrl).toBe(urls.Ben);
    expect(await (await visitor.fetch(urls.Ben)).text()).toBe('Ben');
    await link.revoke();
    const again = await createLink({ lineId: id('Lamp') });
    const others = [urls.Cai, urls.Dan].map((url) => url.replace(link.token, again.token));
    for (const url of [urls.Ben, ...others]) expect((await visitor.fetch(url)).status).toBe(404);
  });
});

describe('a display link', () => {
  test('leaves its token in no table and no log', async () => {
    const { createLink, centreId } = await openCentre();
    const { token, read } = await createLink();
    await read();
    const links = await api.db.displayLink.findMany({ where: { centreId } });
    const audit = await api.db.auditEntry.findMany({ where: { centreId } });
    expect(audit).toMatchObject([{ action: 'displayLinkCreate', details: { name: 'Hall' } }]);
    expect(JSON.stringify([links, audit, api.logged])).not.toContain(token);
  });

  test("needs a name, and one of the centre's own lines", async () => {
    const [ours, theirs] = [await openCentre(), await openCentre()];
    await expect(ours.createLink({ name: ' ' })).rejects.toThrow('BLANK');
    await expect(ours.createLink({ lineId: theirs.id('Lamp') })).rejects.toThrow('NOT_FOUND');
  });
});

describe('what is new', () => {
  /** For each of today's periods on the lamp line, such as "Ana: seat, Pack". */
  async function newsOf({ staff, today }) {
    const centre = await staff.centre(selection.replace('floor', `floor(date: "${today}")`));
    return lamp(centre).periods.map(({ stations }) =>
      stations.flatMap(({ workers, tasks }) =>
        workers.flatMap(({ name, hasMoved, newTaskIds }) => {
          const newTasks = tasks.filter(({ id }) => newTaskIds.includes(id));
          const news = [...(hasMoved ? [{ name: 'seat' }] : []), ...newTasks];
          return news.length > 0 ? [`${name}: ${names(news)}`] : [];
        }),
      ),
    );
  }

  test('is nothing on the first day, nor for somebody back from an appointment', async () => {
    const centre = await openCentre();
    await centre.publish('Lamp', usual, hours(8, 10));
    await centre.publish('Lamp', withoutCai, hours(10, 11));
    await centre.publish('Lamp', usual, hours(11, 15));
    expect(await newsOf(centre)).toEqual([[], ['Ana: Shade, Pack'], []]);
  });

  test('is measured against the plan that filled most of the last day', async () => {
    const centre = await openCentre();
    const date = centre.yesterday;
    await centre.publish('Lamp', usual, { date, ...hours(8, 14) });
    await centre.publish('Lamp', withoutCai, { date, ...hours(14, 15) });
    await centre.publish('Lamp', ['Ana: Base, Solder', 'Ben: Shade', 'Cai: Pack']);
    expect(await newsOf(centre)).toEqual([['Ana: seat, Base', 'Ben: seat, Shade']]);
  });

  test.each([
    ['07:55', []],
    ['09:30', ['Ben: seat, Base', 'Ana: seat', 'Cai: Shade']],
  ])('counts the plan that was replaced at %s only if work had begun', async (time, expected) => {
    const centre = await openCentre({ timeZone: 'UTC' });
    const at = (clock) => ({ publishedAt: new Date(`${centre.today}T${clock}:00Z`) });
    const swapped = ['Ana: Base, Solder', 'Ben: Shade', 'Cai: Pack'];
    await centre.publish('Lamp', usual, { date: centre.yesterday });
    await centre.publish('Lamp', swapped, { status: 'SUPERSEDED', ...at('07:50') });
    await centre.publish('Lamp', usual, at(time));
    expect(await newsOf(centre)).toEqual([expected]);
  });

  test('is everything for a newcomer, and for somebody who comes from another line', async () => {
    const centre = await openCentre();
    const date = centre.yesterday;
    await centre.publish('Lamp', ['Cai: Base', 'Ana: Solder, Shade, Pack'], { date });
    await centre.publish('Box', ['Ben: Fold, Tape'], { date });
    await centre.publish('Lamp', ['Ben: Base', 'Ana: Solder', 'Dan: Shade, Pack']);
    expect(await newsOf(centre)).toEqual([['Ben: seat, Base', 'Dan: seat, Shade, Pack']]);
  });
});
