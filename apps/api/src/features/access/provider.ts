import { type OAuth2Tokens, validateAuthorizationCode } from 'better-auth/oauth2';
import type { Logger } from 'pino';
import { z } from 'zod';
import type { OidcConfig } from '../../platform/config.ts';

const TIMEOUT_MS = 10_000;

const discoverySchema = z.object({
  token_endpoint: z.string(),
  token_endpoint_auth_methods_supported: z.array(z.string()).catch([]),
  userinfo_endpoint: z.string().optional().catch(undefined),
});

const claimsSchema = z.looseObject({
  sub: z.union([z.string().min(1), z.number().transform(String)]),
  email: z.string().optional().catch(undefined),
  name: z.string().optional().catch(undefined),
});

export type Claims = z.infer<typeof claimsSchema>;

/** The calls to the company's identity provider for which better-auth's own are too narrow. */
export interface Provider {
  discoveryUrl: string;
  exchangeCode(grant: { code: string; redirectURI: string; codeVerifier?: string }): Promise<OAuth2Tokens>;
  /** Undefined, with the cause logged, if the provider will not say. */
  userInfo(tokens: OAuth2Tokens): Promise<Claims | undefined>;
}

export function createProvider({ issuer, clientId, clientSecret }: OidcConfig, log: Logger): Provider {
  const discoveryUrl = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const discover = async (): Promise<z.infer<typeof discoverySchema>> =>
    discoverySchema.parse(await getJson(discoveryUrl));
  let acceptedWay: 'basic' | 'post' | undefined;

  return {
    discoveryUrl,
    // Discovery lists the ways of sending a secret that the provider knows, and not the one that it
    // requires of this client. So the other is tried when one is refused.
    async exchangeCode(grant) {
      const { token_endpoint: tokenEndpoint, token_endpoint_auth_methods_supported: known } =
        await discover();
      const isBasicOnly = known.includes('client_secret_basic') && !known.includes('client_secret_post');
      const first = acceptedWay ?? (isBasicOnly ? 'basic' : 'post');
      const causes: string[] = [];
      for (const way of [first, first === 'post' ? 'basic' : 'post'] as const) {
        try {
          const options = { clientId, clientSecret };
          const tokens = await validateAuthorizationCode({
            ...grant,
            options,
            tokenEndpoint,
            authentication: way,
          });
          acceptedWay = way;
          return tokens;
        } catch (refusal) {
          const { status, error, error_description: description } = refusal as Record<string, unknown>;
          causes.push(
            `client_secret_${way}: ${[status ?? refusal, error, description].filter(Boolean).join(' ')}`,
          );
          // The client was accepted, even if the first attempt has used the code up.
          if (error === 'invalid_grant') acceptedWay = way;
          if (status === undefined || error === 'invalid_grant') break;
        }
      }
      log.warn({ causes }, 'The identity provider gave no token.');
      throw new Error(causes.join('; '));
    },
    async userInfo({ accessToken }) {
      try {
        const { userinfo_endpoint: url } = await discover();
        return url
          ? claimsSchema.parse(await getJson(url, { authorization: `Bearer ${accessToken}` }))
          : undefined;
      } catch (err) {
        log.warn({ err }, 'The identity provider gave no user info.');
        return undefined;
      }
    },
  };
}

/** Of an ID token that better-auth has verified. */
export function claimsOf(idToken: string): Claims {
  return claimsSchema.parse(JSON.parse(Buffer.from(idToken.split('.')[1], 'base64url').toString()));
}

async function getJson(url: string, headers?: Record<string, string>): Promise<unknown> {
  const response = await fetch(url, { headers, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}
