import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { isStreamed, type Reply } from '../workload/call.ts';

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' }).end(JSON.stringify(body));
}

/** The answer of a fetch-style handler. */
export async function replyOf(answer: Response): Promise<Reply> {
  const { status, body } = answer;
  const headers = [...answer.headers].filter(
    ([name]) => name !== 'cache-control' && name !== 'content-encoding',
  );
  return body && answer.headers.get('content-type') === 'text/event-stream'
    ? { status, headers: [...headers, ['x-accel-buffering', 'no']], body }
    : { status, headers, body: new Uint8Array(await answer.arrayBuffer()) };
}

/** A stream is read only as fast as the client takes it. */
export async function sendReply(response: ServerResponse, { status, headers, body }: Reply): Promise<void> {
  for (const [name, value] of headers) {
    if (name === 'set-cookie') response.appendHeader(name, value);
    else response.setHeader(name, value);
  }
  response.statusCode = status;
  if (isStreamed(body)) await pipeline(body, response);
  else response.end(body);
}
