import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { lampLine } from '../api/testing/seed.ts';
import { findingCodes } from '../formats/index.ts';
import { messages } from '../web/messages/index.ts';
import { choose, describeInBrowser, inspect, seedCentre } from './testing/index.ts';

function chooseFile(page, name: string, content: string | Buffer) {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
  return page.locator('input[type=file]').setInputFiles(file);
}

test('the screen has words for all that a reader can find', () => {
  expect(Object.keys(messages.en.import.findings)).toEqual(findingCodes);
});

describeInBrowser('importing', () => {
  test('an untidy file is asked about and corrected, and then saved', async () => {
    const centre = await seedCentre({ lines: [lampLine] });
    const page = await centre.open('lines/import', 'ADMINISTRATOR');
    await page.getByText('Drop a file here').waitFor();
    await inspect(page, 'import');

    const table = [
      'Tarea;Después de;Anna;José;Lote',
      'Plegar;;12,5;x;40',
      'Llenar;Plegar;1:30;20;40',
      'Revisado por calidad;;;;',
    ];
    await chooseFile(page, 'Cajas.csv', Buffer.from(table.join('\r\n'), 'latin1'));
    await page.getByText('The person cannot do the task').click();
    await page.getByRole('button', { name: 'Leave out row 4' }).click();
    await choose(page, 'E .Lote.', 'Ignore');
    await page.getByText('One new person').waitFor();
    await page.getByText('Say under People whether “Anna” is Ana.').waitFor();
    await inspect(page, 'import-review');

    await choose(page, 'Anna', /^Ana$/);
    await page.getByText('Their line is still Lamp.').waitFor();
    await page.getByRole('button', { name: 'Import the line' }).click();
    await page.getByText('Cajas has been imported.').waitFor();
    const times = await centre.write((db) =>
      db.taskTime.findMany({
        where: { task: { line: { name: 'Cajas' } } },
        include: { worker: true },
        orderBy: { seconds: 'asc' },
      }),
    );
    expect(times.map(({ worker, seconds }) => [worker.name, seconds])).toEqual([
      ['Ana', 12.5],
      ['José', 20],
      ['Ana', 90],
      ['José', null],
    ]);
  });

  test('pasted cells update a line, but neither past a rule nor over a colleague', async () => {
    const rules = [{ kind: 'MUST_DO', worker: 'Ana', task: 'Solder' }] as const;
    const centre = await seedCentre({ lines: [{ ...lampLine, rules: [...rules] }] });
    const page = await centre.open(`lines/import?line=${centre.idOf('Lamp')}`, 'ENGINEER');
    async function paste(cells: string) {
      await page.getByLabel('Cells from your spreadsheet').fill(cells);
      await page.getByRole('button', { name: 'Read these cells' }).click();
    }
    await page.getByRole('tab', { name: 'Pasted cells' }).click();
    await paste('Task\tAfter\tBen\nBase\t\t1O\nShade\tBsae\t14');
    await page.getByText('Row 2, column C (Ben): “1O” is not a time.').waitFor();
    await page.getByText('There is no task “Bsae”. Did you mean “Base”?').waitFor();
    await inspect(page, 'import-faults');

    await page.getByRole('button', { name: 'Choose something else' }).click();
    await paste('Task\tBen\nBase\t11');
    await page.getByText('which only a psychologist may do').waitFor();
    await inspect(page, 'import-update');
    await page.getByText('Keep the tasks that are not in the file').click();
    await page.getByText('which only a psychologist may do').waitFor({ state: 'hidden' });

    const where = { workerId: centre.idOf('Ben'), taskId: centre.idOf('Base') };
    await centre.write((db) => db.taskTime.updateMany({ where, data: { seconds: 13 } }));
    await page.getByRole('button', { name: 'Update the line' }).click();
    await page.getByText('A colleague has changed this line meanwhile.').waitFor();
    await page.getByText('Ben, Base: from 13 s to 11 s').waitFor();
    await page.getByRole('button', { name: 'Update the line' }).click();
    await page.getByText('Lamp has been imported.').waitFor();
  });

  test('the template downloads, and imports as it is', async () => {
    const page = await (await seedCentre()).open('lines/import', 'ADMINISTRATOR');
    const downloading = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download the template' }).click();
    const download = await downloading;
    await chooseFile(page, download.suggestedFilename(), await readFile(await download.path()));
    await page.getByLabel('Name of the line').fill('Screws');
    await page.getByRole('button', { name: 'Import the line' }).click();
    await page.getByText('Screws has been imported.').waitFor();
  });
});
