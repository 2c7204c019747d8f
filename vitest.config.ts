import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import { excuseMissing, redisServer } from './platform/testing/prerequisites.ts';

const browserTests = ['e2e/**/*.test.ts'];

/** `--mode redis` repeats the tests that depend on the queue or events, with both on Redis. */
function testsOnRedis(): string[] {
  if (redisServer.path ?? process.env.REDIS_URL) {
    return [
      'api/{accounts,design,displays}/*.test.ts',
      'api/{manual,days/rebalance}.test.ts',
      'worker/job-runner.test.ts',
      'cli/launcher/topology.test.ts',
    ];
  }
  excuseMissing(redisServer, 'the tests on Redis');
  return [];
}

function project(name: string, mode: string, include: string[], exclude: string[] = []) {
  return {
    mode,
    // Without the alias, graphql loads twice and the two copies reject each other's types.
    resolve: { alias: { graphql: 'graphql/index.js' } },
    test: {
      name,
      include,
      exclude: [...configDefaults.exclude, '**/.next/**', '{.cache,data,dist}/**', ...exclude],
      // Loading the server takes longer than most files' tests.
      isolate: false,
      restoreMocks: true,
      // CI runs its other checks on the same cores, so a wait can run out. The report shows a retry.
      retry: process.env.CI ? 1 : 0,
      testTimeout: 180_000,
      hookTimeout: 180_000,
    },
  };
}

export default defineConfig(({ mode }) => ({
  test: {
    globalSetup: 'scripts/testing/global-setup.ts',
    // Tests spend much of their time waiting for a database or a browser, so use every core.
    maxWorkers: Math.min(availableParallelism(), 8),
    passWithNoTests: mode === 'redis',
    projects:
      mode === 'redis'
        ? [project('redis', mode, testsOnRedis())]
        : [
            project('code', mode, ['**/*.test.{ts,tsx}'], browserTests),
            project('browser', mode, browserTests),
          ],
  },
}));
