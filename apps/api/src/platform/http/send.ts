import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' }).end(JSON.stringify(body));
}

/** Sends the answer of a fetch-style handler. A stream is read only as fast as the client takes it. */
export async function sendResponse(response: ServerResponse, answer: Response): Promise<void> {
  for (const [name, value] of answer.headers) {
    if (name === 'set-cookie') response.appendHeader(name, value);
    else if (name !== 'cache-control' && name !== 'content-encoding') response.setHeader(name, value);
  }
  response.statusCode = answer.status;
  if (answer.body && answer.headers.get('content-type') === 'text/event-stream') {
    response.setHeader('x-accel-buffering', 'no');
    await pipeline(answer.body, response);
  } else {
    response.end(Buffer.from(await answer.arrayBuffer()));
  }
}
