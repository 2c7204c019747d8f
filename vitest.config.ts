import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import { excuseMissing, redisServer } from './platform/testing/prerequisites.ts';

/** `--mode redis` repeats the tests that touch the queue or events, with both on Redis. */
function testsOnRedis() {
  if (redisServer.path ?? process.env.REDIS_URL) {
    return { include: ['{platform,api,worker}/**/*.test.ts', 'cli/launcher/topology.test.ts'] };
  }
  excuseMissing(redisServer, 'the tests on Redis');
  return { include: [], passWithNoTests: true };
}

export default defineConfig(({ mode }) => ({
  // Without the alias, graphql loads twice and the two copies reject each other's types.
  resolve: { alias: { graphql: 'graphql/index.js' } },
  test: {
    globalSetup: 'scripts/testing/global-setup.ts',
    exclude: [...configDefaults.exclude, '**/.next/**', '.cache/**', 'data/**', 'dist/**'],
    // Tests spend much of their time waiting for a database or a browser, so use every core.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    ...(mode === 'redis' && testsOnRedis()),
  },
}));
