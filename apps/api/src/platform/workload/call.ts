import { grouped, message } from '@paintloop/model';
import { LimitError } from '../refusals.ts';

/** An admitted request for GraphQL or a download, as plain data that a thread can be sent. */
export interface Call {
  route: 'graphql' | 'download';
  url: string;
  method: string;
  headers?: [string, string][];
  body?: Uint8Array<ArrayBuffer>;
  /** The result of its mutation, or an event of its subscription: only what lies beneath is left to do. */
  resolved?: { value: unknown };
  /** A thread has validated its query. */
  isValid?: boolean;
}

/** The status with which a thread hands back a subscription, whose stream it cannot keep. */
export const VALID_SUBSCRIPTION = 202;

export interface Reply {
  status: number;
  headers: [string, string][];
  /** An iterable is streamed, at the client's pace. */
  body: Uint8Array | string | AsyncIterable<Uint8Array | string>;
}

export function isStreamed(body: Reply['body']): body is AsyncIterable<Uint8Array | string> {
  return typeof body !== 'string' && !(body instanceof Uint8Array);
}

export function answerTooLarge(limitBytes: number): LimitError {
  const megabytes = grouped(limitBytes / 2 ** 20);
  const said = message('answerTooLarge', {
    en: `The answer, or what must be read for it, is past the limit of ${megabytes} MB. Ask for a smaller page or fewer fields, or download problems and results one at a time.`,
    zh: `响应或其所需读取的数据超过了 ${megabytes} MB 的上限。请减小分页、减少字段，或逐个下载问题和结果。`,
  });
  return new LimitError(said, { status: 413 });
}
