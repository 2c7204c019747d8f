import { existsSync } from 'node:fs';
import { inCheckout, npm, readJson } from './checkout.js';

/** npm writes this record of what it installed last, so an interrupted install has none. */
const INSTALLED = 'node_modules/.package-lock.json';

function isInstalled() {
  if (!existsSync(inCheckout(INSTALLED))) return false;
  const installed = readJson(INSTALLED).packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([place, wanted]) =>
      place === '' ||
      wanted.optional ||
      wanted.devOptional ||
      installed[place]?.version === wanted.version,
  );
}

export function installDependencies() {
  if (isInstalled()) return;
  console.error('Installing packages…');
  const hushed = ['--no-audit', '--no-fund', '--loglevel=error'];
  npm(['install', '--include=dev', '--no-save', '--prefer-offline', ...hushed]);
}
