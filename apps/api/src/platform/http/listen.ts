import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv6, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { errorCode, installationError, reasonOf } from '../installation-error.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface HttpServer {
  server: Server;
  port: number;
  /** An address at which this machine reaches the server. */
  url: string;
  /** Requests that came earlier have been waiting for this. */
  begin(handler: Handler): void;
  close(): Promise<void>;
}

/** How long requests in progress get to finish at shutdown. */
const DRAIN_MS = 3_000;
/** Longer than a proxy keeps an idle connection, or it would send requests down one that is closing. */
const KEEP_ALIVE_MS = 75_000;

/**
 * Takes the port first, so that a clash is found before anything else is started.
 * @throws InputError when the address cannot be had
 */
export async function listenOn(host: string, port: number): Promise<HttpServer> {
  let begin: HttpServer['begin'] = () => {};
  const handler = new Promise<Handler>((resolve) => {
    begin = resolve;
  });
  const sockets = new Set<Socket>();
  const answering = new Set<ServerResponse>();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    if (!request.headers.accept?.includes('text/event-stream')) {
      answering.add(response);
      response.once('close', () => answering.delete(response));
    }
    await (await handler)(request, response);
  });
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  await once(server.listen({ host, port, backlog: 2_048 }), 'listening').catch((error) => {
    throw installationError('cannotListen', whyNotListening(error, host, port));
  });

  const bound = (server.address() as AddressInfo).port;
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return {
    server,
    port: bound,
    url: `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${bound}`,
    begin,
    async close(): Promise<void> {
      server.close();
      const drained = Promise.allSettled([...answering].map((response) => once(response, 'close')));
      await Promise.race([drained, setTimeout(DRAIN_MS, undefined, { ref: false })]);
      // Streams are cut rather than ended, which tells their clients to connect again.
      for (const socket of sockets) socket.destroy();
    },
  };
}

function whyNotListening(error: unknown, host: string, port: number): string {
  switch (errorCode(error)) {
    case 'EADDRINUSE':
      return `Port ${port} on ${host} is already in use: stop what is using it, or set PORT to another.`;
    case 'EACCES':
      return `This user may not listen on port ${port}: set PORT to 1024 or above.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this machine: set HOST to one that is.`;
    default:
      return `Cannot listen on port ${port} of ${host}: ${reasonOf(error)}.`;
  }
}
