// Usage: node scripts/build.js TARGET…   Each target is built only if its sources have changed.
import { buildOrExit } from './checkout.js';
import { buildBench, buildDevBackend, buildServer, buildWeb, generateWebTypes } from './targets.js';

const targets = {
  server: buildServer,
  bench: buildBench,
  'dev-backend': buildDevBackend,
  web: buildWeb,
  'web-types': generateWebTypes,
};

await buildOrExit(async () => {
  for (const name of process.argv.slice(2)) await targets[name]();
});
