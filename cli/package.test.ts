import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { freePort } from '../platform/free-port.ts';
import { packageRoot } from '../platform/package-root.ts';
import { sharedService } from '../platform/testing/shared-services.ts';
import { spawnTaktful } from './testing/taktful-process.ts';

const project = fs.mkdtempSync(path.join(tmpdir(), 'taktful-package-'));
const installed = path.join(project, 'node_modules/taktful');
afterAll(() => fs.rmSync(project, { recursive: true }));

const run = async (program, args, cwd = project) =>
  (await promisify(execFile)(program, args, { cwd, maxBuffer: Infinity })).stdout;

// The tarball is unpacked as npm would, but borrows the checkout's dependencies to save minutes.
await sharedService('web-build');
const packing = await run('npm', ['pack', '--json', '--pack-destination', project], packageRoot);
const [{ filename, files }] = JSON.parse(packing);
fs.mkdirSync(installed, { recursive: true });
await run('tar', ['-xzf', filename, '-C', installed, '--strip-components=1']);
fs.symlinkSync(path.join(packageRoot, 'node_modules'), path.join(installed, 'node_modules'));

test('the package holds no tests or caches', () => {
  const unwanted = /\.test\.|\/(testing|cache|dev|bench)\//;
  expect(files.map((file) => file.path).filter((name) => unwanted.test(name))).toEqual([]);
});

test('the package serves its pages, their scripts and the API on its own PostgreSQL', async () => {
  const PORT = await freePort();
  const settings = { PORT, DATA_DIR: path.join(project, 'data'), POSTGRES_BIN: '' };
  const taktful = spawnTaktful(['start'], settings, installed);
  onTestFinished(() => taktful.stop());
  await taktful.ready();

  const page = await (await fetch(`http://localhost:${PORT}/sign-in`)).text();
  const assets = new Set(page.match(/\/_next\/static\/[^"\\]+/g));
  expect(assets.size).toBeGreaterThan(1);
  for (const address of ['/healthz', ...assets]) {
    expect((await fetch(`http://localhost:${PORT}${address}`)).status, address).toBe(200);
  }
});

test('the package solves a file, and exports the solver with its types', async () => {
  const file = path.join(project, 'line.csv');
  fs.writeFileSync(file, 'Task,Ana,Ben\nFit,10,30\nPack,25,12\n');
  const { stdout } = await spawnTaktful(['solve', file, '--json'], {}, installed).ended;
  expect(JSON.parse(stdout)).toMatchObject({ status: 'OPTIMAL', cycleTime: 12 });

  const program = `import { solve } from 'taktful'; console.log(typeof solve);`;
  expect(await run(process.execPath, ['--input-type=module', '-e', program])).toBe('function\n');
  expect(fs.readFileSync(path.join(installed, 'dist/types/index.d.ts'), 'utf8')).toContain('solve');
});
