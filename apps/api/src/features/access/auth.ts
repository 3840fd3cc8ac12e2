import type { Auth, BetterAuthOptions } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { betterAuth } from 'better-auth/minimal';
import type { Services } from '../../platform/services.ts';
import { PASSWORD_LENGTH } from './accounts.ts';
import { companySignIn } from './company-sign-in.ts';
import { sharedSecret } from './tokens.ts';

export const COOKIE_PREFIX = 'paintloop';

/**
 * better-auth, as it serves one origin: cookies are secure on https alone. Only the company's own
 * routes ask for the provider, so that nothing else waits for it when it is slow.
 */
export type AuthAt = (origin: string, options?: { withProvider: boolean }) => Auth;

export async function createAuth(services: Services): Promise<AuthAt> {
  const { db, log, config } = services;
  const secret = await sharedSecret(db, 'sessions');
  const instances = new Map<string, Auth>();

  function optionsFor(secure: boolean): BetterAuthOptions {
    return {
      secret,
      baseURL: config.publicUrl,
      database: prismaAdapter(db, { provider: 'postgresql' }),
      emailAndPassword: {
        enabled: true,
        disableSignUp: true,
        minPasswordLength: PASSWORD_LENGTH.least,
        maxPasswordLength: PASSWORD_LENGTH.most,
      },
      // Rates and cross-site requests are checked before a request gets here.
      rateLimit: { enabled: false },
      advanced: {
        disableCSRFCheck: true,
        disableOriginCheck: false,
        cookiePrefix: COOKIE_PREFIX,
        useSecureCookies: secure,
        database: { generateId: false },
        ipAddress: { disableIpTracking: true },
      },
      onAPIError: { errorURL: '/sign-in', throw: true },
      telemetry: { enabled: false },
      // Its further arguments are left out: they can hold tokens.
      logger: { level: 'error', log: (_level, text) => log.warn(`Sign-in: ${text}`) },
    };
  }

  return (origin, options) => {
    const secure = origin.startsWith('https:');
    const oidc = options?.withProvider ? config.oidc : undefined;
    const key = `${secure} ${Boolean(oidc)}`;
    const auth =
      instances.get(key) ?? betterAuth({ ...optionsFor(secure), ...(oidc && companySignIn(services, oidc)) });
    instances.set(key, auth as Auth);
    return auth as Auth;
  };
}
