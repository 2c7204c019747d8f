#!/usr/bin/env node
import { existsSync } from 'node:fs';

// An installed package comes built. A checkout has the build scripts, and builds what is stale.
if (existsSync(new URL('../../scripts/targets.js', import.meta.url))) {
  const { buildOrExit } = await import('../../scripts/checkout.js');
  const { buildServer } = await import('../../scripts/targets.js');
  await buildOrExit(buildServer);
}

await import('../../dist/taktful.js');
