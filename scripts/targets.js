import { bundle } from './bundle.js';
import { npm, packageProgram, run } from './checkout.js';
import { installDependencies } from './dependencies.js';
import { whenStale } from './freshness.js';

const TOOLCHAIN = ['package-lock.json', 'tsconfig.json', 'scripts/targets.js', 'scripts/bundle.js'];

export const SERVER_SOURCES = ['solver', 'formats', 'prisma', 'platform', 'api', 'worker', 'cli'];

export async function generatePrismaClient() {
  installDependencies();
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
  await generatePrismaClient();
  const entryPoints = {
    taktful: 'cli/main.ts',
    solver: 'solver/index.ts',
    'file-thread': 'api/files/file-thread.ts',
    'search-thread': 'worker/threads/search-thread.ts',
  };
  await whenStale({ sources: [...SERVER_SOURCES, ...TOOLCHAIN], output: 'dist' }, () =>
    bundle(entryPoints, 'dist'),
  );
}

/** The types of the solver, for programs that import the package. */
export async function buildSolverTypes() {
  await buildServer();
  await whenStale({ sources: ['solver', ...TOOLCHAIN], output: 'dist/types' }, () =>
    run('Writing the types', [
      ...packageProgram('typescript', 'tsc'),
      '-p',
      'scripts/solver-types.json',
    ]),
  );
}

/** The benchmarks, in dist/bench/. */
export async function buildBench() {
  await buildServer();
  const sources = ['bench', ...SERVER_SOURCES, ...TOOLCHAIN];
  await whenStale({ sources, output: 'dist/bench' }, () =>
    bundle({ main: 'bench/main.ts', peer: 'bench/peers/main.ts' }, 'dist/bench'),
  );
}

/** The backend for `npm run dev`: one file, so that importing it again reloads all of it. */
export async function buildDevBackend() {
  await buildServer();
  await bundle({ backend: 'scripts/dev/backend.js' }, '.cache/dev', { splitting: false });
}

/** The web app's GraphQL types, in web/generated/. */
export async function generateWebTypes() {
  installDependencies();
  const sources = ['web', 'api/schema.graphql', 'package-lock.json'];
  await whenStale({ sources, output: 'web/generated' }, () =>
    npm(['run', '--silent', 'generate:web'], { quiet: true }),
  );
}

/** The web app, in web/.next/. Next keeps its own cache there, which speeds up later builds. */
export async function buildWeb() {
  await generateWebTypes();
  const sources = [
    'web',
    'api/schema.graphql',
    'solver/checker',
    'solver/model',
    'package-lock.json',
  ];
  await whenStale({ sources, output: 'web/.next' }, () => {
    console.error('Building the web app. This takes a minute or two, once.');
    run('Building the web app', [...packageProgram('next'), 'build', 'web'], {
      quiet: true,
      env: { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
    });
  });
}
