import { availableParallelism, homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '@paintloop/model';
import { z } from 'zod';
import { installationError } from './installation-error.ts';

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

interface WorkerConfig {
  /** Solves that one process runs at once. */
  solveSlots: number;
  /** Studies that one process runs at once, beside its solves. */
  studySlots: number;
  /** The most threads that one solve gets, whatever its settings ask for. */
  maxThreads: number;
  solverMemoryMb: number;
  /** How long a worker may be silent before its runs go to another. */
  heartbeatTimeoutMs: number;
  /** Crashes and lost workers after which a run has failed. */
  maxAttempts: number;
}

export interface Config {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** Where a process that only solves answers probes; nowhere when absent. */
  workerPort: number | undefined;
  /** Absent for the embedded Postgres, which lives in `dataDir`. */
  databaseUrl: string | undefined;
  databaseConnections: number;
  dataDir: string;
  logLevel: (typeof LOG_LEVELS)[number];
  metricsToken: string | undefined;
  /** The origin at which people reach the installation, when that is not where it listens. */
  publicUrl: string | undefined;
  corsOrigins: string[];
  /** Whether one proxy stands in front, whose X-Forwarded headers may be believed. */
  trustProxy: boolean;
  oidc: OidcConfig | undefined;
  limits: Limits;
  worker: WorkerConfig;
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

function wholeNumber(least: number, most: number): z.ZodCoercedNumber {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int().min(least).max(most);
}

const NOT_AN_ORIGIN = 'must be a scheme and host with no path, such as https://paintloop.example.com';

const originSchema = z
  .url({ protocol: /^https?$/, error: NOT_AN_ORIGIN, abort: true })
  .transform((text) => new URL(text))
  .refine(({ href, origin }) => href === `${origin}/` && !origin.includes('*'), NOT_AN_ORIGIN)
  .transform(({ origin }) => origin);

const environmentSchema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65_535).default(4000),
  DATABASE_URL: z
    .string()
    // Not z.url(), which refuses the empty host of a Unix socket's address.
    .regex(/^postgres(ql)?:\/\//, 'must have the form postgres://USER:PASSWORD@HOST:PORT/DATABASE')
    .optional(),
  PAINTLOOP_DATA_DIR: z.string().default(defaultDataDir),
  PAINTLOOP_DATABASE_CONNECTIONS: wholeNumber(2, 1_000).default(10),
  PAINTLOOP_LOG_LEVEL: z
    .enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`)
    // Someone at a terminal is looking for the address, which routine records would bury.
    .default(process.stderr.isTTY ? 'warn' : 'info'),
  PAINTLOOP_METRICS_TOKEN: z.string().min(16, 'must have at least 16 characters').optional(),
  PAINTLOOP_WORKER_PORT: wholeNumber(0, 65_535).optional(),
  PAINTLOOP_SOLVE_SLOTS: wholeNumber(0, 256).default(Math.max(2, Math.min(availableParallelism(), 16))),
  PAINTLOOP_STUDY_SLOTS: wholeNumber(0, 256).default(1),
  PAINTLOOP_MAX_THREADS: wholeNumber(1, 64).default(Math.min(availableParallelism(), 64)),
  PAINTLOOP_SOLVER_MEMORY_MB: wholeNumber(32, 1_000_000).default(1024),
  PAINTLOOP_HEARTBEAT_TIMEOUT_SECONDS: wholeNumber(1, 3_600).default(10),
  PAINTLOOP_MAX_ATTEMPTS: wholeNumber(1, 100).default(3),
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
  PAINTLOOP_MAX_BODY_MB: wholeNumber(1, 400).default(32),
  PAINTLOOP_MAX_ANSWER_MB: wholeNumber(1, 400).default(128),
  PAINTLOOP_REQUESTS_PER_MINUTE: wholeNumber(1, 100_000_000).default(6_000),
  PAINTLOOP_MAX_STREAMS: wholeNumber(1, 1_000_000).default(1_000),
  PAINTLOOP_SIGN_IN_ATTEMPTS: wholeNumber(1, 1_000_000).default(10),
  PAINTLOOP_MAX_SOLVE_SECONDS: wholeNumber(1, 604_800).default(3_600),
  PAINTLOOP_MAX_QUEUED_RUNS: wholeNumber(1, 1_000_000).default(200),
});

/**
 * An empty variable counts as one that is not set. Values are never quoted back: some are secrets.
 * @throws InputError with a sentence for each variable that is wrong
 */
export function loadConfig(environment: Record<string, string | undefined> = process.env): Config {
  const given = Object.entries(environment).filter(([, value]) => value?.trim());
  const parsed = environmentSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    const sentences = new Set(parsed.error.issues.map(describe));
    throw new InputError(
      [...sentences].flatMap((sentence) => installationError('badConfig', sentence).faults),
    );
  }
  const values = parsed.data;
  return {
    host: values.HOST,
    port: values.PORT,
    workerPort: values.PAINTLOOP_WORKER_PORT,
    databaseUrl: values.DATABASE_URL,
    databaseConnections: values.PAINTLOOP_DATABASE_CONNECTIONS,
    dataDir: resolve(values.PAINTLOOP_DATA_DIR),
    logLevel: values.PAINTLOOP_LOG_LEVEL,
    metricsToken: values.PAINTLOOP_METRICS_TOKEN,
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
    worker: {
      solveSlots: values.PAINTLOOP_SOLVE_SLOTS,
      studySlots: values.PAINTLOOP_STUDY_SLOTS,
      maxThreads: values.PAINTLOOP_MAX_THREADS,
      solverMemoryMb: values.PAINTLOOP_SOLVER_MEMORY_MB,
      heartbeatTimeoutMs: values.PAINTLOOP_HEARTBEAT_TIMEOUT_SECONDS * 1000,
      maxAttempts: values.PAINTLOOP_MAX_ATTEMPTS,
    },
  };
}

function oidcConfig({
  PAINTLOOP_OIDC_ISSUER: issuer,
  PAINTLOOP_OIDC_CLIENT_ID: clientId,
  PAINTLOOP_OIDC_CLIENT_SECRET: clientSecret,
  PAINTLOOP_OIDC_NAME: name,
}: z.infer<typeof environmentSchema>): OidcConfig | undefined {
  if (issuer && clientId && clientSecret) return { issuer, clientId, clientSecret, name };
  if (!issuer && !clientId && !clientSecret) return undefined;
  throw installationError(
    'badConfig',
    'Company sign-in needs all of PAINTLOOP_OIDC_ISSUER, PAINTLOOP_OIDC_CLIENT_ID and PAINTLOOP_OIDC_CLIENT_SECRET.',
  );
}

function describe({ path, message }: z.core.$ZodIssue): string {
  const text = message.replace(/\.$/, '');
  const name = String(path[0]);
  return /^must /i.test(text) ? `${name} m${text.slice(1)}.` : `${name} is not valid: ${text}.`;
}

/** Outside the package, so that the data outlives an upgrade. */
function defaultDataDir(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(LOCALAPPDATA || homedir(), 'paintloop');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'paintloop');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'paintloop');
}
