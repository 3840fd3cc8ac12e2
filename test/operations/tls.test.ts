import { generateKeyPairSync, sign } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import { openDatabase } from '../../apps/api/src/platform/database/open-database.ts';
import { temporaryFolder } from '../support/folders.ts';
import { createDatabase } from '../support/postgres.ts';
import { startProxy } from '../support/proxy.ts';

/** Written out in DER, since Node makes keys but no certificates. */
function selfSigned(host: string) {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const der = (tag: number, ...parts: Buffer[]) => {
    const body = Buffer.concat(parts);
    return Buffer.concat([Buffer.of(tag, ...(body.length > 127 ? [0x81] : []), body.length), body]);
  };
  const oid = (hex: string) => der(6, Buffer.from(hex, 'hex'));
  const ed25519 = der(0x30, oid('2b6570'));
  const name = der(0x30, der(0x31, der(0x30, oid('550403'), der(12, Buffer.from(host)))));
  const validity = der(0x30, der(23, Buffer.from('200101000000Z')), der(24, Buffer.from('99991231235959Z')));
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const signed = der(0x30, der(2, Buffer.of(1)), ed25519, name, validity, name, key);
  const whole = der(0x30, signed, ed25519, der(3, Buffer.of(0), sign(null, signed, privateKey)));
  return {
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
    cert: `-----BEGIN CERTIFICATE-----\n${whole.toString('base64')}\n-----END CERTIFICATE-----\n`,
  };
}

const servers: Record<string, string> = {};
const certificate = selfSigned('localhost');
const roots = { own: certificate, other: selfSigned('elsewhere') };
let proxy: Awaited<ReturnType<typeof startProxy>>;
beforeAll(async () => {
  servers.plain = await createDatabase({ migrated: false });
  proxy = await startProxy(servers.plain, certificate);
  servers.misnamed = proxy.url;
  servers.named = proxy.url.replace('127.0.0.1', 'localhost');
});
afterAll(() => proxy.close());

test.each([
  ['named', 'require', '', /^encrypted.*not verified/],
  ['named', 'prefer', '', /^encrypted.*not verified/],
  ['named', 'no-verify', '', /^encrypted$/],
  ['named', 'disable', '', /^plain$/],
  ['named', 'require', 'own', /^encrypted$/],
  ['named', 'verify-full', 'own', /^encrypted$/],
  ['named', 'require', 'other', /^Cannot connect.*self.signed.*sslrootcert/],
  ['named', 'require', 'absent', /^Cannot connect.*no such file/],
  ['named', 'verify-ca', '', /^Cannot connect.*self.signed.*sslrootcert/],
  ['named', 'verify-full', '', /^Cannot connect.*self.signed.*sslrootcert/],
  ['named', 'verify-full', 'system', /^Cannot connect.*self.signed/],
  ['named', 'required', '', /must be one of/],
  ['misnamed', 'verify-ca', 'own', /^encrypted.*does not name this host/],
  ['misnamed', 'verify-full', 'own', /^Cannot connect.*does not match/],
  ['plain', 'prefer', '', /^plain.*not encrypted/],
  ['plain', 'require', '', /^Cannot connect.*does not support SSL/],
])('a %s server with sslmode=%s and the root "%s"', async (server, mode, root, expected) => {
  const folder = temporaryFolder();
  for (const [name, { cert }] of Object.entries(roots)) writeFileSync(join(folder, name), cert);
  const rootFile = root && `&sslrootcert=${root === 'system' ? root : join(folder, root)}`;
  const config = loadConfig({ DATABASE_URL: `${servers[server]}?sslmode=${mode}${rootFile}` });
  const warnings: string[] = [];
  const log = pino({}, { write: (line) => void warnings.push(line) });
  const outcome = await openDatabase(config, log).then(
    ({ url }) =>
      withConnection(url, async ({ connection }) =>
        'encrypted' in connection.stream ? 'encrypted' : 'plain',
      ),
    (error) => error.message,
  );
  expect(outcome + warnings.join()).toMatch(expected);
});
