import { app, Menu, protocol, session } from 'electron';
import { z } from 'zod';
import { Editor } from '../../editor/Editor';
import { startLog } from '../startLog';
import { startPlugins } from '../startPlugins';
import { WindowSite } from '../WindowSite';
import { applicationMenu } from './applicationMenu';
import { EditorWindow, SCHEME } from './EditorWindow';
import type { EditorLaunch } from './readArguments';

/** Copy and Paste in the menus go through the page. */
const PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];
const handedOver = z.object({ files: z.array(z.string()) }).catch({ files: [] });

/** Call it before Electron is ready: schemes and the first `open-file` come earlier. */
export async function runElectronShell({ files, userData, plugins }: EditorLaunch): Promise<void> {
  // The lock belongs to the user-data folder, so `--user-data` gives a second editor.
  if (!app.requestSingleInstanceLock({ files })) {
    app.quit();
    return;
  }
  const log = startLog(userData, `Electron ${process.versions.electron}`);
  app.on('render-process-gone', (_event, _contents, { reason }) =>
    log({ severity: 'error', text: `The window's process ended: ${reason}` }),
  );
  app.on('child-process-gone', (_event, { type, reason }) =>
    log({ severity: 'warning', text: `The ${type} process ended: ${reason}` }),
  );
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  let open = (more: readonly string[]): unknown => files.push(...more);
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open([file]);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => open(handedOver.parse(data).files));

  await app.whenReady();
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(PERMISSIONS.includes(permission)),
  );
  session.defaultSession.setPermissionCheckHandler((_contents, permission) =>
    PERMISSIONS.includes(permission),
  );
  Menu.setApplicationMenu(applicationMenu());

  const window = new EditorWindow(log);
  const editor = new Editor(window, userData, plugins);
  await startPlugins(editor);
  const site = new WindowSite(editor);
  protocol.handle(SCHEME, (request) =>
    site.respond(request, '/', new URL(request.url).pathname.slice(1)),
  );
  window.show(editor);
  // macOS hands over a selection of files one by one.
  let opened = editor.openFiles(files);
  open = (more) => {
    window.reveal();
    return (opened = opened.then(() => editor.openFiles(more)));
  };
  app.on('activate', () => window.reveal());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => void editor.prepareToEnd().finally(() => app.exit()));
  await opened;
  void editor.offerRecovery();
}
