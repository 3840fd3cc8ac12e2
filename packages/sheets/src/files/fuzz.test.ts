import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const FUZZ = fileURLToPath(new URL('../testing/fuzz.ts', import.meta.url));
const CAP_MS = 120_000;

test('a damaged file is read or refused with a cause, in a process with capped time and memory', {
  timeout: CAP_MS + 5_000,
}, async () => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=256', '--import', 'tsx', FUZZ, '1', '300'],
    { timeout: CAP_MS, killSignal: 'SIGKILL' },
  );
  const { read, refused, failures } = JSON.parse(stdout);
  expect(failures).toEqual([]);
  expect(Math.min(read, refused)).toBeGreaterThan(50);
});
