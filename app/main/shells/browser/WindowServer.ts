import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Duplex, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type WebSocket, WebSocketServer } from 'ws';
import { Emitter } from '../../../shared/Emitter';
import { PlinthError, withContext } from '../../../shared/PlinthError';
import { Inbox } from '../../../shared/protocol/Inbox';
import type { Port } from '../../../shared/protocol/Port';
import { LARGEST_MESSAGE_BYTES } from '../../../shared/limits';
import { fileError, systemCodeOf } from '../../files/disk/fileError';
import type { WindowSite } from '../WindowSite';

const ADDRESS = '127.0.0.1';

/** Serves windows on this machine that hold the launch's token: the page at `/?token=T`, the rest under `/T/`. */
export class WindowServer {
  readonly pageServed = new Emitter();
  readonly connected = new Emitter<Port>();
  private readonly token = newSecret();
  private ticket: string | null = null;
  private readonly server = http.createServer();
  private readonly sockets = new WebSocketServer({
    noServer: true,
    maxPayload: LARGEST_MESSAGE_BYTES,
  });
  private host = '';

  constructor(private readonly site: WindowSite) {
    this.server.on('request', (request, response) => {
      this.answer(request, response).catch(() => response.destroy());
    });
    this.server.on('upgrade', (request, socket, head) => this.upgrade(request, socket, head));
  }

  /** Port 0 takes any free one. Returns the page's URL. */
  async listen(port: number): Promise<string> {
    try {
      await once(this.server.listen(port, ADDRESS), 'listening');
    } catch (error) {
      const busy = new PlinthError(
        'io',
        'another program is using it. Choose another with --port, or leave that out',
      );
      throw withContext(
        `Cannot listen on port ${port}`,
        systemCodeOf(error) === 'EADDRINUSE' ? busy : fileError(error),
      );
    }
    // As a browser writes it, which is without the default port.
    this.host = new URL(`http://${ADDRESS}:${(this.server.address() as AddressInfo).port}`).host;
    return `${this.origin}/?token=${this.token}`;
  }

  /** Leads to the page once. It is for a browser's command line, which other users of the machine can read. */
  oneTimeUrl(): string {
    this.ticket = newSecret();
    return `${this.origin}/?ticket=${this.ticket}`;
  }

  close(): void {
    for (const socket of this.sockets.clients) socket.terminate();
    this.server.close().closeAllConnections();
  }

  private get origin(): string {
    return `http://${this.host}`;
  }

  /** Null for a foreign Host or Origin. */
  private urlOf({ headers, url = '' }: http.IncomingMessage): URL | null {
    const isOwn = headers.host === this.host && (headers.origin ?? this.origin) === this.origin;
    return isOwn && url.startsWith('/') ? new URL(this.origin + url) : null;
  }

  /** What the request asks for, below the token. Null if it is turned away. */
  private admit(request: http.IncomingMessage): string | null {
    const url = this.urlOf(request);
    if (!url) return null;
    const [, first, ...route] = url.pathname.split('/');
    const given = url.pathname === '/' ? url.searchParams.get('token') : first;
    return isSecret(given, this.token) ? route.join('/') : null;
  }

  private async answer(request: http.IncomingMessage, reply: http.ServerResponse): Promise<void> {
    if (this.ticket && isSecret(this.urlOf(request)?.searchParams.get('ticket'), this.ticket)) {
      this.ticket = null;
      reply.writeHead(303, { Location: `/?token=${this.token}` }).end();
      return;
    }
    const route = this.admit(request);
    if (route === null) {
      reply
        .writeHead(403, { 'Content-Type': 'text/plain' })
        .end('Open the full address that Plinth printed when it started.');
      return;
    }
    if (request.method !== 'GET') {
      reply.writeHead(405, { Allow: 'GET' }).end();
      return;
    }
    if (route === '') this.pageServed.emit();
    const response = await this.site.respond(
      new Request(this.origin + (request.url ?? '')),
      `/${this.token}/`,
      route,
    );
    reply.writeHead(response.status, Object.fromEntries(response.headers));
    await pipeline(Readable.from(response.body ?? []), reply);
  }

  private upgrade(request: http.IncomingMessage, socket: Duplex, head: Buffer): void {
    if (this.admit(request) === 'socket') {
      this.sockets.handleUpgrade(request, socket, head, (accepted) => this.connect(accepted));
      return;
    }
    socket.on('error', () => socket.destroy());
    socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  }

  private connect(socket: WebSocket): void {
    const inbox = new Inbox();
    // Not left a Buffer, whose `slice` shares memory where a Uint8Array's copies.
    socket.on('message', (data: Buffer) =>
      inbox.deliver(new Uint8Array(data.buffer, data.byteOffset, data.length)),
    );
    socket.on('error', () => socket.terminate());
    socket.on('close', () => inbox.close());
    this.connected.emit({ listen: inbox.listen, send: (packet) => socket.send(packet) });
  }
}

function newSecret(): string {
  return randomBytes(24).toString('hex');
}

function isSecret(text: string | null | undefined, secret: string): boolean {
  const given = Buffer.from(text ?? '');
  return given.length === secret.length && timingSafeEqual(given, Buffer.from(secret));
}
