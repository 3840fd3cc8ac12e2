import { fault, InputError } from '@paintloop/model';

/** A fault that whoever runs the installation can mend. Like the logs, it is in English only. */
export function installationError(code: string, sentence: string): InputError {
  return new InputError([fault('', code, { en: sentence, zh: sentence })]);
}

/** The code of a system or Postgres error, such as `EADDRINUSE` or `28P01`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** What went wrong, without a full stop, to end a longer sentence with. */
export function reasonOf(error: unknown): string {
  // Node reports one error for each address of a host name, and leaves the outer message empty.
  if (error instanceof AggregateError && error.errors.length > 0) return reasonOf(error.errors[0]);
  return (error instanceof Error ? error.message : String(error)).trim().replace(/\.$/, '');
}
