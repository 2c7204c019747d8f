import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Without the alias, graphql loads twice and the two copies reject each other's types.
  resolve: { alias: { graphql: 'graphql/index.js' } },
  test: { testTimeout: 60_000, globalSetup: 'scripts/testing/global-setup.js' },
});
