import { existsSync } from 'node:fs';
import { bundle } from './bundle.js';
import { inCheckout, packageProgram, run } from './checkout.js';
import { installDependencies } from './dependencies.js';
import { whenStale } from './freshness.js';

const TOOLCHAIN = ['package-lock.json', 'tsconfig.json', 'scripts/targets.js', 'scripts/bundle.js'];

export const SERVER_SOURCES = ['solver', 'formats', 'prisma', 'platform', 'api', 'worker', 'cli'];

const present = (entries) =>
  Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(inCheckout(file))));

async function generatePrismaClient() {
  if (!existsSync(inCheckout('prisma/schema'))) return;
  const sources = ['prisma/schema', 'prisma.config.ts', 'node_modules/prisma/package.json'];
  await whenStale({ sources, output: 'prisma/generated' }, () =>
    run('prisma generate', [...packageProgram('prisma'), 'generate'], {
      quiet: true,
      env: {
        // Generating never runs the native schema engine, but would download it if none were named.
        PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
        CHECKPOINT_DISABLE: '1',
      },
    }),
  );
}

/** The command line, the API, the job runner and the solver, in dist/. */
export async function buildServer() {
  installDependencies();
  await generatePrismaClient();
  const entryPoints = present({
    taktful: 'cli/main.ts',
    solver: 'solver/index.ts',
    'search-thread': 'worker/threads/search-thread.ts',
  });
  await whenStale({ sources: [...SERVER_SOURCES, ...TOOLCHAIN], output: 'dist' }, () =>
    bundle(entryPoints, 'dist'),
  );
}

/** The benchmarks, in dist/bench/. */
export async function buildBench() {
  await buildServer();
  const sources = ['bench', ...SERVER_SOURCES, ...TOOLCHAIN];
  await whenStale({ sources, output: 'dist/bench' }, () =>
    bundle({ main: 'bench/main.ts' }, 'dist/bench'),
  );
}
