import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { TLSSocket } from 'node:tls';

const TLS_REQUEST = Buffer.from('0000000804d2162f', 'hex');

/** Stands in front of a test's database, and speaks TLS for it if it is given a certificate. */
export async function startProxy(databaseUrl: string, certificate?: { key: string; cert: string }) {
  const { hostname, port } = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  const keep = (socket: Socket) => {
    sockets.add(socket);
    return socket.on('error', () => {});
  };
  const forward = (client: Socket) => client.pipe(keep(connect(Number(port), hostname))).pipe(client);

  const server = createServer({ allowHalfOpen: true }, (client) => {
    keep(client).once('data', (first) => {
      if (certificate && first.equals(TLS_REQUEST)) {
        client.write('S');
        forward(keep(new TLSSocket(client, { isServer: true, ...certificate })));
      } else {
        client.pause().unshift(first);
        forward(client);
      }
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: Object.assign(new URL(databaseUrl), { port: (server.address() as AddressInfo).port }).href,
    /** As in a failover: the connections that are open carry nothing more, and are never closed. */
    silence() {
      for (const socket of sockets) socket.unpipe();
    },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
