import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BenchBrowser } from '../support/BenchBrowser';
import { paintedWith } from './paintedWith';
import { PLAIN_NODE } from './plainNode';

const SERVER = `
  const server = require('node:http').createServer((request, reply) =>
    reply.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html><p>Blank'),
  );
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));
`;

/** From spawning a bare server, then the browser, to the page painted. */
export async function timeBlankPage(): Promise<number> {
  const start = performance.now();
  const server = spawn(process.execPath, ['-e', SERVER], {
    env: { ...process.env, ...PLAIN_NODE },
  });
  const ended = once(server, 'exit');
  try {
    const [url] = await once(server.stdout, 'data');
    await using browser = await BenchBrowser.launch();
    await paintedWith(await browser.open(String(url).trim()), 'p');
    return performance.now() - start;
  } finally {
    server.kill();
    await ended;
  }
}
