// Usage: npm run dev   The whole product, following the source. Next reloads the pages; the API
// and the job runner are swapped within this process, so the database and Next keep running.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import SchemaBuilder from '@pothos/core';
import { launch } from '../../cli/launcher/launch.ts';
import { inCheckout } from '../checkout.js';
import { fingerprint } from '../freshness.js';
import { SERVER_SOURCES } from '../targets.js';

const POLL_MS = 1000;

// Every load of the backend registers its plugins again.
SchemaBuilder.allowPluginReRegistration = true;

const build = (target) =>
  promisify(execFile)(process.execPath, [inCheckout('scripts/build.js'), target]);

async function loadBackend() {
  await build('dev-backend');
  const code = await import(`${pathToFileURL(inCheckout('.cache/dev/backend.js'))}?${Date.now()}`);
  fs.writeFileSync(inCheckout('api/schema.graphql'), code.printedSchema());
  return code;
}

/** Calls `react` after each change of the sources, one call at a time. */
function onChange(sources, react) {
  let seen = fingerprint(sources);
  let timer = setTimeout(async function check() {
    try {
      const current = fingerprint(sources);
      if (current !== seen) {
        seen = current;
        await react();
      }
    } catch (error) {
      console.error(error.stderr ?? error);
    }
    timer &&= setTimeout(check, POLL_MS);
  }, POLL_MS);
  return () => (timer = clearTimeout(timer));
}

async function openBackend(settings, duties) {
  let backend = await (await loadBackend()).openBackend(settings, duties);
  await build('web-types').catch((error) => console.error(error.stderr));

  const watchers = [
    onChange(SERVER_SOURCES, async () => {
      // The old backend serves until the new one has started, and stays if that fails.
      const previous = backend;
      backend = await (await loadBackend()).openBackend(settings, duties);
      await previous.close();
      console.log('The API and the job runner were reloaded.');
    }),
    onChange(['web', 'api/schema.graphql'], () => build('web-types')),
  ];
  return {
    api: {
      router: (...request) => backend.api.router(...request),
      upgrade: (...request) => backend.api.upgrade(...request),
      setupLink: () => backend.api.setupLink(),
    },
    close() {
      for (const stop of watchers) stop();
      return backend.close();
    },
  };
}

try {
  await launch({ server: true, jobRunner: true }, { openBackend });
} catch (error) {
  console.error(error.stderr ?? `error: ${error.message}`);
  process.exit(2);
}
