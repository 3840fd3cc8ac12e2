import { defineProject } from 'vitest/config';

export default defineProject({
  // Vite would pick graphql's ES module, while Node gives its CommonJS one to the libraries: two realms.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    name: 'server',
    include: ['**/*.test.ts'],
    exclude: ['browser/**', 'packaging/**'],
    globalSetup: ['support/shared-postgres.ts'],
    // Each file has a database of its own and mocks no module, so the server's code is loaded only once.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Conditions are waited on for long, so that a slow machine delays a test and does not fail it.
    expect: { poll: { timeout: 60_000, interval: 50 } },
  },
});
