import { expect, test } from 'vitest';
import { lineOf, outline } from '../../formats/testing/reading.ts';
import { lampLine, startTestApi } from '../testing/index.ts';
import { importFile, lineFileOf, preview } from './testing/imports.ts';

const api = await startTestApi();

function download(centre, path: string) {
  return centre.as('SUPERVISOR').fetch(`/files/centres/${centre.centreId}${path}`);
}

const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer());

test('a line exported as JSON imports unchanged in another centre', async () => {
  const [source, target] = [await api.seedCentre({ demo: true }), await api.seedCentre()];
  const { lines } = await source.as('ALL').centre('lines { id }');
  const file = await lineFileOf(source.as('ALL'), lines[0].id);
  const { line } = await importFile(target.as('ALL'), { source: { text: JSON.stringify(file) } });
  expect(await lineFileOf(target.as('ALL'), line.id)).toEqual(file);
});

test.for(['xlsx', 'csv'])('a line exported as %s changes nothing on import', async (format) => {
  const centre = await api.seedCentre({ demo: true, language: 'ES' });
  const [{ id: lineId }] = (await centre.as('ALL').centre('lines { id }')).lines;
  const bytes = await bytesOf(await download(centre, `/lines/${lineId}?format=${format}`));
  const fields = `isReady changes {
    addedTasks changedTasks missingTasks addedTimeCount replacedTimeCount rules { action } settings
  }`;
  const input = { source: { base64: bytes.toString('base64') }, lineId };
  expect(await preview(centre.as('ENGINEER'), input, fields)).toEqual({
    isReady: true,
    changes: {
      addedTasks: [],
      changedTasks: [],
      missingTasks: [],
      addedTimeCount: 0,
      replacedTimeCount: 0,
      rules: [],
      settings: {},
    },
  });
});

test("users' text stays text, in the file and in its headers", async () => {
  const name = '../Lámpara "灯"\r\nSet-Cookie: a=b';
  const lines = [{ name, tasks: { '=1+1': [] }, workers: { '@Ana': [3] } }];
  const centre = await api.seedCentre({ lines });
  const response = await download(centre, `/lines/${centre.id(name)}?format=csv`);
  expect(response.headers.get('set-cookie')).toBeNull();
  const [, saved = ''] = response.headers.get('content-disposition')?.split("UTF-8''") ?? [];
  expect(decodeURIComponent(saved)).toBe('_._Lámpara _灯___Set-Cookie_ a=b.csv');
  const bytes = await bytesOf(response);
  expect(bytes.toString()).toContain(",'=1+1,");
  expect(outline(await lineOf(bytes)).times).toEqual({ '@Ana': { '=1+1': 3 } });
});

test('a plan is exported by name, and only to its own centre', async () => {
  const centre = await api.seedCentre({ lines: [lampLine] });
  const { centreId, id } = centre;
  const stations = [
    { number: 1, workers: [id('Ana')], tasks: [id('Base'), id('Solder')], time: 32 },
    { number: 2, workers: ['erased'], tasks: [id('Shade'), id('Pack')], time: 19.5 },
  ];
  const period = { lineId: id('Lamp'), date: '2027-03-02', fromMinute: 480, untilMinute: 900 };
  const plan = await api.db.plan.create({
    data: { centreId, ...period, status: 'DRAFT', kind: 'MANUAL', problem: {}, stations },
  });
  const csv = await download(centre, `/plans/${plan.id}?format=csv&language=es`);
  expect(csv.headers.get('content-disposition')).toContain('2027-03-02 08.00 borrador Lamp.csv');
  expect(await csv.text()).toContain('1;Ana;Solder;32;32\r\n2;—;Shade;19,5;32');
  expect(await (await download(centre, `/plans/${plan.id}?format=json`)).json()).toMatchObject({
    line: 'Lamp',
    from: '08:00',
    cycleTime: 32,
    stations: [{ workers: ['Ana'], tasks: ['Base', 'Solder'] }, { number: 2 }],
  });

  const other = await api.seedCentre();
  expect((await download(other, `/plans/${plan.id}`)).status).toBe(404);
  expect((await download(other, `/lines/${id('Lamp')}`)).status).toBe(404);
});

test('the template can be imported as it is', async () => {
  const centre = await api.seedCentre();
  const bytes = await bytesOf(await download(centre, '/template'));
  const input = { source: { base64: bytes.toString('base64') }, name: 'Box' };
  const result = await preview(centre.as('ALL'), input, 'isReady findings { code }');
  expect(result).toEqual({ isReady: true, findings: [] });
});
