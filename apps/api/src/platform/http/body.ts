import type { IncomingMessage } from 'node:http';
import { grouped, message } from '@paintloop/model';
import { LimitError, MalformedError } from '../refusals.ts';

/**
 * Only JSON is taken, which a form on another site cannot send. A body that declares too great a
 * length is refused unread, and one that does not is refused as it passes the limit.
 * @throws MalformedError, or LimitError with status 413
 */
export async function readJsonBody(
  request: IncomingMessage,
  limitBytes: number,
): Promise<Buffer<ArrayBuffer>> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new MalformedError(415, NOT_JSON);
  }
  if (Number(request.headers['content-length']) > limitBytes) throw tooLarge(limitBytes);
  const chunks: Buffer[] = [];
  let bytes = 0;
  // The connection must outlive a refusal, or the client would never read it.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > limitBytes) throw tooLarge(limitBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const NOT_JSON = message('notJson', {
  en: 'Send the request as JSON, with "Content-Type: application/json".',
  zh: '请以 JSON 格式发送请求，并设置“Content-Type: application/json”。',
});

function tooLarge(limitBytes: number): LimitError {
  const size = limitBytes < 2 ** 20 ? `${limitBytes / 2 ** 10} KB` : `${grouped(limitBytes / 2 ** 20)} MB`;
  const said = message('bodyTooLarge', {
    en: `The request is past the limit of ${size}.`,
    zh: `请求超过了 ${size} 的上限。`,
  });
  return new LimitError(said, { status: 413 });
}

/** @throws MalformedError, which names `part` of the request */
export function parseJson(text: string, part: string): unknown {
  refuseDeepJson(Buffer.from(text), part);
  try {
    return JSON.parse(text);
  } catch {
    const wording = { en: `${part}: This is not valid JSON.`, zh: `${part}: 不是有效的 JSON。` };
    throw new MalformedError(400, message('invalidJson', wording));
  }
}

/** Far more than any input needs, and far less than overflows the stack of code that walks it. */
export const MAX_NESTING = 64;

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

/** @throws LimitError, which names `part` of the request */
export function refuseDeepJson(json: Uint8Array, part: string): void {
  let nesting = 0;
  let isInText = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) isInText = !isInText;
    else if (isInText) at += Number(byte === BACKSLASH);
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) nesting--;
    else if ((byte === OPEN_LIST || byte === OPEN_OBJECT) && ++nesting > MAX_NESTING) throw tooDeep(part);
  }
}

export function tooDeep(part: string): LimitError {
  const said = message('nestedTooDeep', {
    en: `${part}: Lists and objects are nested past the limit of ${MAX_NESTING} levels.`,
    zh: `${part}: 列表和对象的嵌套超过了 ${MAX_NESTING} 层的上限。`,
  });
  return new LimitError(said, { status: 400 });
}
