import { expect, test } from 'vitest';
import { startTestApi } from '../testing/index.ts';

const server = await startTestApi();
const operator = { name: 'Olga', email: 'olga@example.test', password: 'long enough to pass' };

function post(path, body, headers = {}) {
  return server.client().fetch(path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: server.url, ...headers },
    body: JSON.stringify(body),
  });
}

async function signIn({ email, password }) {
  const response = await post('/auth/sign-in/email', { email, password });
  const [name, value] = response.headers.getSetCookie()[0]?.split(';')[0].split('=') ?? [];
  return { status: response.status, client: server.client({ cookie: { name, value } }) };
}

test('the setup link makes one operator, who signs in and loads the demo centre', async () => {
  const token = new URL(await server.api.setupLink()).searchParams.get('token');
  const setUp = async (input) =>
    (await server.client().attempt('setupComplete', { ...operator, token, ...input })).userErrors;

  expect(await setUp({ token: 'guessed' })).toMatchObject([{ code: 'SETUP_LINK_INVALID' }]);
  expect(await setUp({ password: 'short' })).toMatchObject([{ field: ['password'] }]);
  expect(await setUp()).toEqual([]);
  expect(await setUp({ email: 'b@example.test' })).toMatchObject([{ code: 'SETUP_LINK_INVALID' }]);
  expect(await server.api.setupLink()).toBeNull();

  const { client } = await signIn(operator);
  const { centre } = await client.mutate(
    'demoCentreCreate',
    {},
    'centre { isDemo workers { id } }',
  );
  expect(centre.isDemo).toBe(true);
  expect(centre.workers).toHaveLength(25);
});

test('a wrong password signs nobody in', async () => {
  const { staff } = await server.seedCentre();
  expect((await signIn({ ...staff.ALL, password: 'not the password' })).status).toBe(401);
});

test('signing out ends the session', async () => {
  const centre = await server.seedCentre();
  const { name, value } = centre.staff.ALL.cookie;
  expect((await centre.as('ALL').query('{ viewer { id } }')).viewer).not.toBeNull();
  await post('/auth/sign-out', {}, { cookie: `${name}=${value}` });
  expect((await centre.as('ALL').query('{ viewer { id } }')).viewer).toBeNull();
});

test('nobody can sign up uninvited', async () => {
  const response = await post('/auth/sign-up/email', { ...operator, email: 'c@example.test' });
  expect(response.status).toBe(404);
});

test('a subscription ends with the membership', async () => {
  const centre = await server.seedCentre();
  const { centreId, staff } = centre;
  const changes = centre
    .as('ENGINEER')
    .subscribe('subscription ($centreId: ID!) { centreChanged(centreId: $centreId) { topics } }');
  expect((await changes.next()).centreChanged.topics).toContain('PLANS');

  await server.db.membership.deleteMany({ where: { userId: staff.ENGINEER.id } });
  await server.platform.events.publish({ kind: 'change', centreId, topics: ['STAFF'] });
  await expect(changes.next()).rejects.toThrow('FORBIDDEN');
});
