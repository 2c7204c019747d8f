import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../cli/usage-error.ts';
import { packageRoot } from '../../platform/package-root.ts';

const PACKAGE = 'or-tools-wasm@0.9.1';
const FOLDER = path.join(packageRoot, '.cache/peers');

export const CP_SAT_MODULE = path.join(
  FOLDER,
  'node_modules/or-tools-wasm/build/javascript/node/cp-sat.js',
);

/** CP-SAT takes over 300 MB, so it is no dependency: the first suite that needs it installs it. */
export function installCpSat(): void {
  if (existsSync(CP_SAT_MODULE)) return;
  console.error(`\nInstalling ${PACKAGE} in ${FOLDER}, once.`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path.join(FOLDER, 'package.json'), '{ "private": true }\n');
  const flags = ['--prefix', '.', '--ignore-scripts', '--no-audit', '--no-fund'];
  const { status } = spawnSync('npm', ['install', ...flags, PACKAGE], {
    cwd: FOLDER,
    stdio: ['ignore', 2, 2],
    // On Windows, npm is a batch file, which only a shell can run.
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new UsageError(`npm could not install ${PACKAGE}.`);
}
