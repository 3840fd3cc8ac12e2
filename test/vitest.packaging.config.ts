import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'packaging',
    include: ['packaging/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
