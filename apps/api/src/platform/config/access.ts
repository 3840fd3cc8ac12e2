import { z } from 'zod';
import { operatorError } from '../operator-error.ts';

export interface Limits {
  bodyBytes: number;
  /** Of stored problems, results, orders and rules, for one answer. */
  documentBytes: number;
  /** For one person or key, in one process. */
  requestsPerMinute: number;
  /** For one person or key, in one process. */
  streams: number;
  /** Wrong passwords for one account from one address, in a quarter of an hour. */
  signInAttempts: number;
  solveSeconds: number;
  /** For one plant. */
  queuedRuns: number;
}

export interface OidcConfig {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** What the sign-in page calls the provider. */
  name: string;
}

export interface AccessConfig {
  /** The origin at which people reach the installation, when that is not where it listens. */
  publicUrl: string | undefined;
  corsOrigins: string[];
  /** Whether one proxy stands in front, whose X-Forwarded headers may be believed. */
  trustProxy: boolean;
  oidc: OidcConfig | undefined;
  limits: Limits;
}

const NOT_AN_ORIGIN = 'must be a scheme and host with no path, such as https://paintloop.example.com';

const originSchema = z
  .url({ protocol: /^https?$/, error: NOT_AN_ORIGIN, abort: true })
  .transform((text) => new URL(text))
  .refine(({ href, origin }) => href === `${origin}/` && !origin.includes('*'), NOT_AN_ORIGIN)
  .transform(({ origin }) => origin);

function limit(standard: number, most: number): z.ZodDefault<z.ZodCoercedNumber> {
  const error = `must be a whole number from 1 to ${most}`;
  return z.coerce.number({ error }).int().min(1).max(most).default(standard);
}

export const accessEnvironment = {
  PAINTLOOP_PUBLIC_URL: originSchema.optional(),
  PAINTLOOP_CORS_ORIGINS: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(originSchema))
    .default([]),
  PAINTLOOP_TRUST_PROXY: z.stringbool('must be true or false').default(false),
  PAINTLOOP_OIDC_ISSUER: z.url({ protocol: /^https?$/, error: 'must be an http or https URL' }).optional(),
  PAINTLOOP_OIDC_CLIENT_ID: z.string().optional(),
  PAINTLOOP_OIDC_CLIENT_SECRET: z.string().optional(),
  PAINTLOOP_OIDC_NAME: z.string().default('SSO'),
  // A 20 MB file is 27 MB in base64.
  PAINTLOOP_MAX_BODY_MB: limit(32, 400),
  PAINTLOOP_MAX_ANSWER_MB: limit(128, 400),
  PAINTLOOP_REQUESTS_PER_MINUTE: limit(6_000, 100_000_000),
  PAINTLOOP_MAX_STREAMS: limit(1_000, 1_000_000),
  PAINTLOOP_SIGN_IN_ATTEMPTS: limit(10, 1_000_000),
  PAINTLOOP_MAX_SOLVE_SECONDS: limit(3_600, 604_800),
  PAINTLOOP_MAX_QUEUED_RUNS: limit(200, 1_000_000),
};

type Environment = z.infer<z.ZodObject<typeof accessEnvironment>>;

/** @throws InputError */
export function accessConfig(values: Environment): AccessConfig {
  return {
    publicUrl: values.PAINTLOOP_PUBLIC_URL,
    corsOrigins: values.PAINTLOOP_CORS_ORIGINS,
    trustProxy: values.PAINTLOOP_TRUST_PROXY,
    oidc: oidcConfig(values),
    limits: {
      bodyBytes: values.PAINTLOOP_MAX_BODY_MB * 1024 * 1024,
      documentBytes: values.PAINTLOOP_MAX_ANSWER_MB * 1024 * 1024,
      requestsPerMinute: values.PAINTLOOP_REQUESTS_PER_MINUTE,
      streams: values.PAINTLOOP_MAX_STREAMS,
      signInAttempts: values.PAINTLOOP_SIGN_IN_ATTEMPTS,
      solveSeconds: values.PAINTLOOP_MAX_SOLVE_SECONDS,
      queuedRuns: values.PAINTLOOP_MAX_QUEUED_RUNS,
    },
  };
}

function oidcConfig({
  PAINTLOOP_OIDC_ISSUER: issuer,
  PAINTLOOP_OIDC_CLIENT_ID: clientId,
  PAINTLOOP_OIDC_CLIENT_SECRET: clientSecret,
  PAINTLOOP_OIDC_NAME: name,
}: Environment): OidcConfig | undefined {
  if (issuer && clientId && clientSecret) return { issuer, clientId, clientSecret, name };
  if (!issuer && !clientId && !clientSecret) return undefined;
  throw operatorError(
    'badConfig',
    'Company sign-in needs all of PAINTLOOP_OIDC_ISSUER, PAINTLOOP_OIDC_CLIENT_ID and PAINTLOOP_OIDC_CLIENT_SECRET.',
  );
}
