// npm run dev [-- FILE...]: Vite serves the renderer with hot reload, in front of the browser shell.
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { buildStale } from './build/buildStale.mjs';
import { DevEditor } from './lib/DevEditor.mjs';
import { ROOT } from './lib/folders.mjs';
import { importSource } from './lib/importSource.mjs';
import { installPackages } from './lib/installPackages.mjs';
import { runScript } from './lib/runScript.mjs';

const MAIN_SOURCES = ['app/main', 'app/shared', 'resources'].map((folder) =>
  path.join(ROOT, folder),
);

/** Passes `files/ID` and the socket on to main. The secret base stands in for main's token. */
function proxyTo(editor, base) {
  const { origin } = editor.url;
  const proxy = {
    target: origin,
    ws: true,
    changeOrigin: true,
    rewrite: (url) => url.replace(base, `/${editor.url.searchParams.get('token')}/`),
    configure: (server) =>
      server.on('proxyReqWs', (outgoing, { headers }) => {
        // Only the development page's own origin is vouched for; main turns any other away.
        if (headers.origin === `http://${headers.host}`) outgoing.setHeader('origin', origin);
      }),
  };
  return { [`^${base}(socket$|files/)`]: proxy };
}

await runScript(async () => {
  await installPackages();
  await buildStale(['main', 'types']);
  const editor = new DevEditor(process.argv.slice(2));
  process.on('exit', () => editor.stop());
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
  await editor.restart();

  const { createServer } = await import('vite');
  const { hasDisplay } = await importSource('app/main/shells/hasDisplay.ts');
  const base = `/${randomBytes(24).toString('hex')}/`;
  const vite = await createServer({
    configFile: path.join(ROOT, 'vite.config.ts'),
    base,
    clearScreen: false,
    server: { host: '127.0.0.1', cors: false, open: hasDisplay(), proxy: proxyTo(editor, base) },
  });
  await vite.listen();
  console.log(`Plinth is running with hot reload at ${vite.resolvedUrls.local[0]}`);

  async function refreshMain() {
    if ((await buildStale(['main'])).length === 0) return;
    await editor.restart();
    console.log('Restarted the main process.');
    vite.ws.send({ type: 'full-reload' });
  }

  let refreshed = Promise.resolve();
  vite.watcher.add(MAIN_SOURCES).on('all', (_event, file) => {
    if (!MAIN_SOURCES.some((folder) => file.startsWith(folder))) return;
    refreshed = refreshed.then(refreshMain).catch((error) => console.error(error.message));
  });
});
