import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { scratchFolder } from '../../testing/scratchFolder';
import { WindowSite } from '../WindowSite';
import { WindowServer } from './WindowServer';

async function serve() {
  const folder = scratchFolder();
  mkdirSync(path.join(folder, 'assets'));
  writeFileSync(path.join(folder, 'index.html'), '<head></head>');
  writeFileSync(path.join(folder, 'assets/a.js'), 'script');
  writeFileSync(path.join(folder, 'private.txt'), 'private');
  const site = new WindowSite(
    { fetchFile: async ({ url }) => new Response(`file ${url.split('/').at(-1)}`) },
    folder,
  );
  const server = new WindowServer(site);
  const url = new URL(await server.listen(0));
  onTestFinished(() => server.close());
  const token = url.searchParams.get('token');
  const get = async (route, options = {}) => {
    const [reply] = await once(
      http.request({ host: url.hostname, port: url.port, path: route, ...options }).end(),
      'response',
    );
    return { status: reply.statusCode, headers: reply.headers, body: await text(reply) };
  };
  const connect = (route, options = {}) => new WebSocket(`ws://${url.host}${route}`, options);
  return { site, server, url, token, get, connect };
}

test('serves the page, its assets and files by id to the holder of the token', async () => {
  const { url, token, get } = await serve();
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  const page = await get(`/?token=${token}`);
  expect(page.body).toContain(`<base href="/${token}/"`);
  expect(page.headers['content-security-policy']).toContain(
    "default-src 'none'; script-src 'self';",
  );
  expect(page.headers['referrer-policy']).toBe('no-referrer');
  expect(await get(`/${token}/assets/a.js`)).toMatchObject({
    body: 'script',
    headers: { 'content-type': 'text/javascript; charset=utf-8' },
  });
  expect((await get(`/${token}/files/7?size=64`)).body).toBe('file 7?size=64');
});

test('turns away a request with no token, a wrong one, a foreign Host or a foreign Origin', async () => {
  const { token, get, connect } = await serve();
  for (const route of [
    '/',
    '/?token=',
    `/?token=${'0'.repeat(48)}`,
    '/?token=%C3%A9',
    '/files/1',
    '/assets/a.js',
    '//',
    '*',
  ]) {
    expect((await get(route)).status, route).toBe(403);
  }
  const foreign = [
    { Host: 'other.invalid' },
    { Origin: 'http://other.invalid' },
    { Origin: 'null' },
  ];
  for (const headers of foreign)
    expect((await get(`/?token=${token}`, { headers })).status).toBe(403);
  for (const socket of [
    () => connect('/socket'),
    ...foreign.map((headers) => () => connect(`/${token}/socket`, { headers })),
  ]) {
    await expect(once(socket(), 'open')).rejects.toThrow('403');
  }
  expect((await get(`/?token=${token}`, { method: 'POST' })).status).toBe(405);
});

test('a one-time address holds no token, and leads to the page once', async () => {
  const { server, token, get } = await serve();
  const { href, search } = new URL(server.oneTimeUrl());
  expect(href).not.toContain(token);
  expect((await get('/?ticket=')).status).toBe(403);
  expect((await get(`/${search}`, { headers: { Host: 'other.invalid' } })).status).toBe(403);
  expect((await get(`/${search}`)).headers.location).toBe(`/?token=${token}`);
  expect((await get(`/${search}`)).status).toBe(403);
});

test('serves no file by its path', async () => {
  const { token, get } = await serve();
  for (const route of [
    'private.txt',
    'assets/../private.txt',
    'assets/..%2Fprivate.txt',
    'assets/..\\private.txt',
    'files/private.txt',
  ]) {
    expect((await get(`/${token}/${route}`)).status, route).toBe(404);
  }
});

test('carries packets both ways, also above the socket library’s own limit, and reports the close', async () => {
  const { server, token, url, connect } = await serve();
  const onClose = vi.fn();
  server.connected.subscribe((port) =>
    port.listen({ onPacket: (packet) => port.send(packet.slice(-1)), onClose }),
  );
  const socket = connect(`/${token}/socket`, {
    origin: url.origin,
    generateMask: (mask) => mask.fill(0),
  });
  await once(socket, 'open');
  socket.send(Buffer.alloc(101 * 2 ** 20, 9));
  expect([...(await once(socket, 'message'))[0]]).toEqual([9]);
  expect(onClose).not.toHaveBeenCalled();
  socket.close();
  await expect.poll(() => onClose.mock.calls.length).toBe(1);
});

test('names a busy port', async () => {
  const { site, url } = await serve();
  await expect(new WindowServer(site).listen(Number(url.port))).rejects.toThrow(
    `Cannot listen on port ${url.port}: another program is using it`,
  );
});
