import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { errorCode, installationError, reasonOf } from '../installation-error.ts';
import { parameterOf, withParameters } from './database-url.ts';

/** An address that pg reads in one way only, and what is given up by using it. */
export interface TlsChoice {
  url: string;
  weakness?: string;
}

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

/**
 * The ways to connect that `sslmode` and `sslrootcert` allow in libpq, the safest first. A server that
 * passes the full check is thus held to it, whatever the mode.
 * @throws InputError for an unknown mode
 */
export function tlsChoices(url: string): TlsChoice[] {
  const given = (name: string): string | undefined => parameterOf(url, name);
  const namesFiles = given('sslrootcert') ?? given('sslcert') ?? given('sslkey');
  // pg's own `ssl` outranks the environment.
  const inherited = given('ssl') ? undefined : process.env.PGSSLMODE;
  const mode = given('sslmode') ?? (namesFiles ? 'verify-full' : inherited);
  if (!mode) return [{ url }];
  const choice = (sslmode: string, sslrootcert?: string, weakness?: string): TlsChoice => ({
    url: withParameters(url, { uselibpqcompat: 'true', sslmode, sslrootcert }),
    weakness,
  });
  if (mode === 'disable') return [choice('disable')];
  // pg's own word for what libpq calls `require`.
  if (mode === 'no-verify') return [choice('require')];
  if (!MODES.includes(mode)) {
    throw installationError('badConfig', `The sslmode of DATABASE_URL must be one of ${MODES.join(', ')}.`);
  }

  const root = given('sslrootcert') ?? (process.env.PGSSLROOTCERT || defaultRoot());
  if (root === 'system') return [choice('verify-full')];
  const choices = given('sslrootcert') ? [] : [choice('verify-full')];
  if (root) choices.push(choice('verify-full', root));
  if (mode === 'verify-full') return choices;
  if (root) choices.push(choice('verify-ca', root, 'the certificate does not name this host'));
  else if (mode !== 'verify-ca')
    choices.push(choice('require', undefined, 'the certificate is not verified'));
  if (mode === 'prefer' || mode === 'allow')
    choices.push(choice('disable', undefined, 'it is not encrypted'));
  return choices;
}

function defaultRoot(): string | undefined {
  const { APPDATA } = process.env;
  const file = APPDATA ? join(APPDATA, 'postgresql', 'root.crt') : join(homedir(), '.postgresql', 'root.crt');
  return existsSync(file) ? file : undefined;
}

export function isUntrusted(error: unknown): boolean {
  return /CERT|^UNABLE_TO_/.test(errorCode(error) ?? '');
}

/** Whether a weaker choice might succeed. 28000 is pg_hba.conf's refusal, which may be of TLS. */
export function isAboutTls(error: unknown): boolean {
  return isUntrusted(error) || errorCode(error) === '28000' || /not support SSL/.test(reasonOf(error));
}
