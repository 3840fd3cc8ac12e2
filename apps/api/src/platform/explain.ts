import { explainFaults, InputError, type Locale, localise, message } from '@paintloop/model';
import type { Logger } from 'pino';
import { codesOf, isOutage, WRITE_REFUSALS } from './database/outage.ts';
import { LimitError, Refusal } from './refusals.ts';

/** All that a caller learns of an error. */
export interface PublicError {
  status: number;
  code: string;
  message: string;
  retryAfterSeconds?: number;
}

/** An error that another thread has explained, and logged if need be. */
export class ExplainedError extends Error {
  readonly explanation: PublicError;

  constructor(explanation: PublicError) {
    super(explanation.message);
    this.explanation = explanation;
  }
}

const OUTAGE = message('outage', {
  en: 'The database is not answering. Try again in a moment.',
  zh: '数据库暂时没有响应，请稍后重试。',
});

const DEFECT = message('defect', {
  en: "Something went wrong on the server. The details are in the server's log.",
  zh: '服务器出错，详情已记入服务器日志。',
});

/** Anything but a refusal or bad input is logged, and masked: it may quote SQL, paths or data. */
export function explain(error: unknown, locale: Locale, log: Logger): PublicError {
  if (error instanceof ExplainedError) return error.explanation;
  if (error instanceof Refusal) {
    const retryAfterSeconds = error instanceof LimitError ? error.retryAfterSeconds : undefined;
    const { status, kind: code, said } = error;
    return { status, code, message: localise(said, locale), retryAfterSeconds };
  }
  if (error instanceof InputError) {
    return { status: 400, code: 'BAD_USER_INPUT', message: explainFaults(error.faults, locale) };
  }
  for (const code of codesOf(error)) {
    const refusal = WRITE_REFUSALS.get(code);
    if (refusal) return { status: 503, code: 'UNAVAILABLE', message: localise(refusal, locale) };
  }
  if (isOutage(error)) {
    log.warn({ err: error }, 'A request found the database away.');
    return { status: 503, code: 'UNAVAILABLE', message: localise(OUTAGE, locale), retryAfterSeconds: 1 };
  }
  log.error({ err: error }, 'A request failed.');
  return { status: 500, code: 'INTERNAL_SERVER_ERROR', message: localise(DEFECT, locale) };
}
