import { isAbsolute } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfig } from './config.ts';
import { packageRoot } from './package-root.ts';

test('with nothing set, it listens on loopback and keeps its data outside the package', () => {
  const config = loadConfig({});
  expect(config).toMatchObject({ host: '127.0.0.1', port: 4000, databaseUrl: undefined });
  expect(isAbsolute(config.dataDir)).toBe(true);
  expect(config.dataDir.startsWith(packageRoot)).toBe(false);
});

test('port 0 is kept, and an empty variable counts as unset', () => {
  expect(loadConfig({ PORT: '0', DATABASE_URL: '', HOST: ' ' })).toMatchObject({
    port: 0,
    databaseUrl: undefined,
    host: '127.0.0.1',
  });
});

test.each(['http', '-1', '65536', '80.5'])('PORT=%s is refused in one sentence', (PORT) => {
  expect(() => loadConfig({ PORT })).toThrow(/^PORT must be a whole number from 0 to 65535\.$/);
});

test('every wrong variable is named, and no value is quoted back', () => {
  const environment = { DATABASE_URL: 'mysql://root:hunter2@db/paint', PAINTLOOP_LOG_LEVEL: 'loud' };
  expect(() => loadConfig(environment)).toThrow(
    /^DATABASE_URL must .*\.\nPAINTLOOP_LOG_LEVEL must be one of .*\.$/,
  );
  expect(() => loadConfig(environment)).not.toThrow(/hunter2/);
});

test.each([
  [
    { PAINTLOOP_PUBLIC_URL: 'https://example.com/paintloop' },
    'PAINTLOOP_PUBLIC_URL must be a scheme and host with no path',
  ],
  [{ PAINTLOOP_CORS_ORIGINS: '*' }, 'PAINTLOOP_CORS_ORIGINS must be a scheme and host'],
  [{ PAINTLOOP_MAX_STREAMS: '0' }, 'PAINTLOOP_MAX_STREAMS must be a whole number'],
  [{ PAINTLOOP_OIDC_CLIENT_ID: 'paintloop' }, 'Company sign-in needs all of'],
])('%o is refused at the start', (environment, sentence) => {
  expect(() => loadConfig(environment)).toThrow(sentence);
});
