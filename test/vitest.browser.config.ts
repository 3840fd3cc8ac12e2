import { defineProject } from 'vitest/config';
import server from './vitest.server.config.ts';

export default defineProject({
  ...server,
  test: {
    ...server.test,
    name: 'browser',
    include: ['browser/**/*.test.ts'],
    exclude: [],
    testTimeout: 240_000,
    // One worker takes the files in turn, so that they share one browser and one server.
    isolate: false,
    maxWorkers: 1,
    sequence: { groupOrder: 1 },
  },
});
