import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { defineConfig } from 'vitest/config';
import { SOURCE_WORKSPACES } from './scripts/workspaces.ts';

export default defineConfig({
  test: {
    // Vitest would leave a core idle, and these tests spend much of their time waiting.
    maxWorkers: Math.min(4, availableParallelism()),
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      ...SOURCE_WORKSPACES.map((folder) => ({
        extends: true as const,
        test: { name: basename(folder), include: [`${folder}/src/**/*.test.{ts,tsx}`] },
      })),
      'test/vitest.*.config.ts',
    ],
  },
});
