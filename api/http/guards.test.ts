import { once } from 'node:events';
import { getIntrospectionQuery } from 'graphql';
import { serverAudits } from 'graphql-http';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { limits } from '../graphql/limits.ts';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi();
const centre = await api.seedCentre({ lines: [lampLine] });
const client = centre.as('ALL');
const CHANGES = 'subscription ($centreId: ID!) { centreChanged(centreId: $centreId) { topics } }';

const nested = (levels, inner = 'id') =>
  levels === 0 ? inner : `workers { homeLine { ${nested(levels - 1, inner)} } }`;
const postJson = (body, headers = {}) =>
  client.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });

test("graphql-http's audits find no errors", async () => {
  const results = [];
  for (const audit of serverAudits({ url: `${api.url}/graphql` })) results.push(await audit.fn());
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ status }) => status === 'error').map(({ name }) => name)).toEqual([]);
});

describe('limits', () => {
  test('leave room for introspection', async () => {
    expect((await client.query(getIntrospectionQuery())).__schema.types.length).toBeGreaterThan(50);
  });

  test.for([
    ['depth', nested(10)],
    ['breadth', Array.from({ length: limits.fields }, (_, index) => `a${index}: id`).join(' ')],
    ['page size', 'publishedPlans(first: 101) { nextCursor }'],
    ['days', Array.from({ length: 50 }, (_, index) => `d${index}: day { date }`).join(' ')],
  ])('refuse a query past its %s', async ([, selection]) => {
    await expect(client.centre(selection)).rejects.toThrow('LIMIT_EXCEEDED');
  });

  test('stop lists that multiply', async () => {
    const workers = Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => [`W${index}`, []]),
    );
    const crowded = await api.seedCentre({ lines: [{ ...lampLine, workers }] });
    await expect(crowded.as('ALL').centre(nested(4))).rejects.toThrow('LIMIT_EXCEEDED');
  });

  test('refuse a body that is too big', async () => {
    expect((await postJson(`"${'x'.repeat(limits.bodyBytes)}"`)).status).toBe(413);
  });

  test('hold on a WebSocket too', async () => {
    const deep = `subscription ($centreId: ID!) { dayUpdated(centreId: $centreId) { lines { line { ${nested(10)} } } } }`;
    await expect(client.subscribe(deep).next()).rejects.toThrow('LIMIT_EXCEEDED');
    await expect(client.subscribe('{ viewer { id } }').next()).rejects.toThrow('over HTTP');
  });

  test('cap the subscriptions of one connection', async () => {
    const { name, value } = centre.staff.ALL.cookie;
    const socket = openSocket({ cookie: `${name}=${value}` });
    const refusals = [];
    socket.on('message', (text) => String(text).includes('LIMIT_EXCEEDED') && refusals.push(text));
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'connection_init' }));
    await once(socket, 'message');
    const payload = { query: CHANGES, variables: { centreId: centre.centreId } };
    for (let id = 0; id <= limits.subscriptionsPerSocket; id++) {
      socket.send(JSON.stringify({ type: 'subscribe', id: String(id), payload }));
    }
    await vi.waitFor(() => expect(refusals).toHaveLength(1), 30_000);
    socket.terminate();
  });
});

function openSocket(headers) {
  return new WebSocket(`${api.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
    headers,
  });
}

describe("another site's page", () => {
  const origin = 'https://elsewhere.test';

  test('cannot query', async () => {
    expect((await postJson('{"query":"{viewer{id}}"}', { origin })).status).toBe(403);
  });

  test('cannot post a form', async () => {
    const response = await postJson('{"query":"{viewer{id}}"}', { 'content-type': 'text/plain' });
    expect(response.status).toBe(400);
  });

  test('cannot open a WebSocket', async () => {
    const [error] = await once(openSocket({ origin }), 'error');
    expect(error.message).toContain('403');
  });
});

test('text that PostgreSQL cannot hold is refused, not crashed on', async () => {
  await expect(client.mutate('lineCreate', { name: 'a\0b' })).rejects.toThrow('BAD_USER_INPUT');
});

test('an unexpected error is logged, and hidden from the client', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const broken = await api.seedCentre();
  await api.db.centre.update({ where: { id: broken.centreId }, data: { timeZone: 'No/Secret' } });
  const response = await broken.as('ALL').send(`{ centre(id: "${broken.centreId}") { today } }`);
  expect(response.errors[0].extensions.code).toBe('INTERNAL_SERVER_ERROR');
  expect(JSON.stringify(response)).not.toMatch(/Secret|\.ts/);
  expect(api.logged.join()).toContain('RangeError');
});

describe('a picture', () => {
  const upload = (body) =>
    client.fetch(`/files/centres/${centre.centreId}/pictures`, { method: 'POST', body });

  test('is stored small, and without its metadata', async () => {
    const photo = await sharp({
      create: { width: 2000, height: 1000, channels: 3, background: 'teal' },
    })
      .withExif({ IFD0: { Artist: 'Somebody' } })
      .jpeg()
      .toBuffer();
    const { url } = await (await upload(photo)).json();
    const stored = await sharp(await (await client.fetch(url)).arrayBuffer()).metadata();
    expect(stored).toMatchObject({ format: 'webp', width: 640, height: 320 });
    expect(stored.exif).toBeUndefined();
  });

  test.for(['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', 'text', ''])(
    'is not %j',
    async (body) => expect((await upload(body)).status).toBe(422),
  );
});
