import { describe, expect, test } from 'vitest';
import { permissions, permits } from '../platform/centres/permissions.ts';
import { centreRoutes } from './routes.ts';
import { furnishedCentre } from './testing/furnish.ts';
import { roles, seedAccount, startTestApi } from './testing/index.ts';
import { centreWalks, operationOf, rootWalks } from './testing/operations.ts';

const api = await startTestApi();
const centre = await furnishedCentre(api, 'Walked');
const askers = {
  ...centre.staff,
  outsider: (await api.seedCentre()).staff.ALL,
  operator: await seedAccount(api.db, { isOperator: true }),
  'signed out': undefined,
};
delete askers.ALL;

const accessOf = ({ path }) => path.at(-1).extensions.access;

function expectedFor(asker, access) {
  if (access === 'public') return 'admitted';
  if (asker === 'signed out') return 'UNAUTHENTICATED';
  if (access === 'signedIn') return 'admitted';
  if (access === 'operator') return asker === 'operator' ? 'admitted' : 'FORBIDDEN';
  return permits([asker], access) ? 'admitted' : 'FORBIDDEN';
}

/** Whether the asker gets past the check of `access`. A field may go on to refuse its input. */
async function outcomeOf(client, walk, operation) {
  const failure =
    walk.operation === 'subscription'
      ? await client
          .subscribe(operation)
          .next()
          .then(() => '', String)
      : await client.query(operation).then(() => '', String);
  expect(failure).not.toMatch(/INTERNAL|GRAPHQL_|CLOSED/);
  const isAboutOther = permissions.some((one) => one !== accessOf(walk) && failure.includes(one));
  return (!isAboutOther && /FORBIDDEN|UNAUTHENTICATED/.exec(failure)?.[0]) || 'admitted';
}

test('every query, mutation and subscription states who may use it', async () => {
  const stated = rootWalks.map((walk) => `${walk.title} ${accessOf(walk)}`);
  expect(stated.filter((line) => line.endsWith('undefined'))).toEqual([]);
  const open = rootWalks.filter((walk) => accessOf(walk) === 'public').map(({ title }) => title);
  expect(open.join(' ')).toMatch(
    /^((\w+\.(viewer|setupComplete|invitation(Offer|Accept)|passwordReset\w+|display(Updated)?)) ?)+$/,
  );
});

describe('only those with the stated permission get through to', () => {
  // Ids that name nothing let a mutation through without changing what later walks meet.
  const nothing = {
    ids: Object.fromEntries(Object.keys(centre.ids).map((noun) => [noun, 'none'])),
  };
  const guarded = centreWalks().filter((walk) => accessOf(walk));

  test.for([...guarded, ...rootWalks])('$title', async (walk) => {
    const operation = operationOf(walk, centre, walk.operation === 'mutation' ? nothing : centre);
    for (const [asker, account] of Object.entries(askers)) {
      const isMember = roles.includes(asker);
      if (guarded.includes(walk) && !isMember) continue;
      const outcome = await outcomeOf(api.client(account), walk, operation);
      expect(outcome, asker).toBe(expectedFor(asker, accessOf(walk)));
    }
  });

  test.for(centreRoutes)('$method $path', async ({ method, path, access }) => {
    const address = `/files/centres/${centre.centreId}${path.replace(/:\w+/g, 'none')}`;
    for (const [asker, account] of Object.entries(askers)) {
      const response = await api.client(account).fetch(address, { method });
      await response.arrayBuffer();
      const outcome = { 401: 'UNAUTHENTICATED', 403: 'FORBIDDEN', 500: 'failed' }[response.status];
      expect(outcome ?? 'admitted', asker).toBe(expectedFor(asker, access));
    }
  });
});

test('the roles may change what the manual says', () => {
  const holders = (permission) =>
    roles.map((role) => (permits([role], permission) ? role[0] : '-')).join('');
  expect(Object.fromEntries(permissions.map((one) => [one, holders(one)]))).toEqual({
    'centre:read': 'SEPA',
    'absence:write': 'SEPA',
    'timing:write': 'SEPA',
    'design:write': 'SEPA',
    'worker:write': 'S-PA',
    'plan:write': 'SE-A',
    'line:write': '-E-A',
    'rule:write': '-EPA',
    'personRule:write': '--P-',
    'note:read': '--P-',
    'centre:manage': '---A',
    'audit:read': '---A',
    'worker:export': '---A',
    'worker:erase': '---A',
  });
});
