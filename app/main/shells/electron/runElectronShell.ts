import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { app, Menu, protocol, session } from 'electron';
import { Editor } from '../../editor/Editor';
import { startPlugins } from '../startPlugins';
import { defaultUserData } from '../userData';
import { WindowSite } from '../WindowSite';
import { applicationMenu } from './applicationMenu';
import { EditorWindow, SCHEME } from './EditorWindow';

/** Call it before Electron is ready: schemes, paths and the first `open-file` all come earlier. */
export async function runElectronShell(argv: readonly string[]): Promise<void> {
  const { files, userData, plugins } = readArguments(argv);
  const chromiumData = path.join(userData, 'electron');
  mkdirSync(chromiumData, { recursive: true });
  app.setName('Plinth');
  app.setPath('userData', chromiumData);
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  let openFile = (file: string): unknown => files.push(file);
  app.on('open-file', (event, file) => {
    event.preventDefault();
    openFile(file);
  });

  await app.whenReady();
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) =>
    answer(false),
  );
  session.defaultSession.setPermissionCheckHandler(() => false);
  Menu.setApplicationMenu(applicationMenu());

  const window = new EditorWindow();
  const editor = new Editor(window, userData, plugins);
  await startPlugins(editor);
  const site = new WindowSite(editor);
  protocol.handle(SCHEME, (request) =>
    site.respond(request, '/', new URL(request.url).pathname.slice(1)),
  );
  openFile = (file) => editor.openFiles([file]);
  window.show(editor);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => void editor.prepareToEnd().finally(() => app.exit()));
  await editor.openFiles(files);
  void editor.offerRecovery();
}

/** Chromium's own switches may come anywhere. Unpackaged, the first plain argument is the app itself. */
function readArguments(argv: readonly string[]): {
  files: string[];
  userData: string;
  plugins: string[];
} {
  const { values, positionals } = parseArgs({
    args: argv.slice(1),
    options: { 'user-data': { type: 'string' }, plugins: { type: 'string', multiple: true } },
    strict: false,
  });
  const userData = values['user-data'];
  return {
    files: positionals.slice(app.isPackaged ? 0 : 1).map((file) => path.resolve(file)),
    userData: typeof userData === 'string' ? path.resolve(userData) : defaultUserData(),
    plugins: (values.plugins ?? []).filter((folder) => typeof folder === 'string'),
  };
}
