import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';
import type { Config } from '../config.ts';

const SECRET_FIELDS = ['password', 'secret', 'token', 'authorization', 'cookie'];

/** A password inside an address, as a driver's error may quote it. */
const URL_PASSWORD = /(:\/\/[^\s:/@"]*:)[^\s/"]+@/g;

/** One JSON record a line, on standard error, so that standard output holds a command's answer alone. */
export function createLog(
  level: Config['logLevel'],
  output: DestinationStream = destination({ fd: 2, sync: true }),
): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: summarise },
      redact: SECRET_FIELDS.flatMap((field) => [field, `*.${field}`, `*.headers.${field}`]),
      hooks: { streamWrite: (line) => line.replace(URL_PASSWORD, '$1[Redacted]@') },
    },
    output,
  );
}

/** Only these fields: errors from pg also carry their client, and the values of the row at fault. */
function summarise(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error);
  const { name, message, stack, cause } = error;
  return {
    type: name,
    code: 'code' in error ? error.code : undefined,
    message,
    stack,
    cause: cause instanceof Error ? summarise(cause) : undefined,
  };
}
