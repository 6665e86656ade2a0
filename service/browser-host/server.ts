import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { rendererFile } from '../renderer-files.ts';
import { type Service, startService } from '../service.ts';
import { nodeHost } from './node-host.ts';

const LOOPBACK = '127.0.0.1';
const LONGEST_MESSAGE = 400 * 2 ** 20;

export interface BrowserHost {
  /** The address to open. It holds this launch's secret. */
  url: string;
  close(): Promise<void>;
}

/**
 * Serves the application to a browser on this PC. Other users' programs lack the secret; web pages in the same browser
 * fail the Origin check, or the Host check if they have pointed a name of their own at this address.
 */
export async function serveToBrowser(dataFolder: string, port = 0): Promise<BrowserHost> {
  const server = createServer().listen(port, LOOPBACK);
  await once(server, 'listening');
  const service = await startService(nodeHost(dataFolder));
  const boundPort = (server.address() as AddressInfo).port;
  const ownHosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${boundPort}`).host);
  const secret = randomBytes(24).toString('base64url');

  /** The address that was asked for, unless the request is not for this server or comes from another site. */
  function ownAddress({ headers: { host = '', origin }, url = '' }: IncomingMessage): URL | null {
    const isOwn = ownHosts.includes(host) && (origin === undefined || origin === `http://${host}`);
    return isOwn ? URL.parse(url, `http://${host}`) : null;
  }

  function holdsSecret(address: URL): boolean {
    const given = Buffer.from(address.searchParams.get('key') ?? '');
    return given.length === secret.length && timingSafeEqual(given, Buffer.from(secret));
  }

  server.on('request', async (request, response) => {
    const address = ownAddress(request);
    if (!address || (address.pathname === '/' && !holdsSecret(address))) {
      response
        .writeHead(403, { 'content-type': 'text/plain' })
        .end('Open the whole address that Shiftwright printed when it started.');
      return;
    }
    const { status, headers, body } = await rendererFile(address.pathname);
    response.writeHead(status, headers).end(body);
  });

  const sockets = new WebSocketServer({ noServer: true, maxPayload: LONGEST_MESSAGE });
  server.on('upgrade', (request, stream, head) => {
    const address = ownAddress(request);
    if (address && request.headers.origin && holdsSecret(address)) {
      sockets.handleUpgrade(request, stream, head, (socket) => link(socket, service));
    } else {
      stream.on('error', () => stream.destroy()).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    }
  });

  return {
    url: `http://${ownHosts[0]}/?key=${secret}`,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await service.close();
    },
  };
}

function link(socket: WebSocket, service: Service): void {
  const connection = service.connect((text) => socket.send(text));
  socket.on('close', connection.close).on('error', () => socket.terminate());
  socket.on('message', (data) => {
    try {
      connection.receive(data.toString());
    } catch {
      socket.close(1003, 'Not a message.');
    }
  });
}
