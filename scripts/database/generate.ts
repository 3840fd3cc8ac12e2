import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
const { status } = spawnSync(process.execPath, [prisma, 'generate', '--no-hints'], {
  cwd: packageRoot,
  stdio: 'inherit',
  env: {
    ...process.env,
    // Generating needs no schema engine, yet Prisma downloads one unless this names a file.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
    PRISMA_HIDE_UPDATE_MESSAGE: '1',
  },
});
process.exitCode = status ?? 1;
