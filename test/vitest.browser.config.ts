import { defineProject } from 'vitest/config';
import server from './vitest.server.config.ts';

export default defineProject({
  ...server,
  test: {
    ...server.test,
    name: 'browser',
    include: ['browser/**/*.test.ts'],
    exclude: [],
    globalSetup: ['support/shared-postgres.ts', 'support/unpack-chromium.ts'],
    testTimeout: 240_000,
  },
});
