import { getNamedType, isObjectType } from 'graphql';
import { describe, expect, test } from 'vitest';
import { centreRoutes } from './routes.ts';
import { furnishedCentre } from './testing/furnish.ts';
import { startTestApi } from './testing/index.ts';
import { centreWalks, operationOf, rootWalks } from './testing/operations.ts';

const api = await startTestApi();
const ours = await furnishedCentre(api, 'Ours');
const theirs = await furnishedCentre(api, 'Theirs');

const tables = await api.db.$queryRaw`
  SELECT relname AS name, relrowsecurity AS "isSecured",
    EXISTS (SELECT FROM pg_attribute WHERE attrelid = pg_class.oid AND attname = 'centreId') AS "isOfCentre"
  FROM pg_class
  WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'`;
const centreTables = tables.filter(({ isOfCentre }) => isOfCentre).map(({ name }) => name);

async function contentsOf({ centreId }) {
  const selects = centreTables.map(
    (name) => `SELECT t::text FROM "${name}" t WHERE "centreId" = $1`,
  );
  const all = `${selects.join(' UNION ')} UNION SELECT t::text FROM "Centre" t WHERE id = $1 ORDER BY 1`;
  return (await api.db.$queryRawUnsafe(all, centreId)).map(({ t }) => t);
}

describe('in the database', () => {
  const asOurs = (sql, ...values) =>
    api.platform.database.write({ centreId: ours.centreId, notes: true }, (db) =>
      db.$queryRawUnsafe(sql, ...values),
    );

  test.for(centreTables)("a centre's work reaches only its own rows of %s", async (name) => {
    const centres = await asOurs(`SELECT DISTINCT "centreId" FROM "${name}"`);
    expect(centres, 'furnish.ts puts a row in every table').toEqual([{ centreId: ours.centreId }]);
    const deletion = `DELETE FROM "${name}" WHERE "centreId" = $1 RETURNING 1`;
    expect(await asOurs(deletion, theirs.centreId)).toEqual([]);
    await expect(asOurs(`UPDATE "${name}" SET "centreId" = $1`, theirs.centreId)).rejects.toThrow(
      'row-level security',
    );
  });

  test('it sees its own centre and staff, and no other table', async () => {
    expect(tables.filter(({ isSecured }) => !isSecured)).toEqual([]);
    expect(await asOurs('SELECT id FROM "Centre"')).toEqual([{ id: ours.centreId }]);
    expect(await asOurs('SELECT id FROM "User"')).toHaveLength(Object.keys(ours.staff).length);
    for (const { name } of tables) {
      if ([...centreTables, 'Centre', 'User'].includes(name)) continue;
      await expect(asOurs(`SELECT 1 FROM "${name}"`), name).rejects.toThrow('permission denied');
    }
  });

  test('private notes are hidden unless asked for', async () => {
    const { centreId } = ours;
    expect(await api.platform.database.read({ centreId }, (db) => db.ruleNote.count())).toBe(0);
  });
});

test('every field of a centre can be read by its own staff', async () => {
  for (const walk of centreWalks().filter(({ path }) =>
    isObjectType(getNamedType(path.at(-1).type)),
  )) {
    const response = JSON.stringify(await ours.as('ALL').send(operationOf(walk, ours)));
    expect(response, walk.title).not.toMatch(/INTERNAL|FORBIDDEN|GRAPHQL_|Theirs/);
  }
});

test("in one's own centre, another centre's ids read and change nothing", async () => {
  const before = await contentsOf(theirs);
  const client = ours.as('ALL');
  const takesIds = (walk) => operationOf(walk, ours, theirs) !== operationOf(walk, ours);
  const direct = centreWalks().filter(({ path }) => path.at(-1).args.length > 0);

  for (const walk of [...direct, ...rootWalks].filter(takesIds)) {
    const operation = operationOf(walk, ours, theirs);
    const response =
      walk.operation === 'subscription'
        ? await client.subscribe(operation).next().catch(String)
        : await client.send(operation);
    expect(JSON.stringify(response), walk.title).not.toMatch(/INTERNAL|Theirs/);
  }
  for (const { path } of centreRoutes.filter(({ method }) => method === 'get')) {
    for (const id of path.includes(':') ? Object.values(theirs.ids) : []) {
      const response = await client.fetch(
        `/files/centres/${ours.centreId}${path.replace(/:\w+/g, id)}`,
      );
      expect(response.status, path).toBe(404);
    }
  }

  expect(await contentsOf(theirs)).toEqual(before);
  const stored = (await contentsOf(ours)).join('\n');
  expect(Object.values(theirs.ids).filter((id) => stored.includes(id))).toEqual([]);
});
