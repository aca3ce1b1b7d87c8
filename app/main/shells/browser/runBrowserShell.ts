import path from 'node:path';
import { Emitter } from '../../../shared/Emitter';
import type { Endpoint } from '../../../shared/protocol/Endpoint';
import { BFM_CHOOSE_FILE, FILE_CHOOSER } from '../../../shared/protocol/fileChooserMessages';
import { BFM_PAGE_INTENT, PAGE, type PageIntent } from '../../../shared/protocol/pageMessages';
import { Editor } from '../../editor/Editor';
import type { Shell } from '../../editor/Shell';
import { startLog } from '../startLog';
import { startPlugins } from '../startPlugins';
import { WindowSite } from '../WindowSite';
import { AppWindow } from './AppWindow';
import { findBrowser } from './findBrowser';
import { serveFileChooser } from './fileChooser/serveFileChooser';
import { WindowServer } from './WindowServer';
import { WindowWatch } from './WindowWatch';

interface BrowserShellOptions {
  readonly files: readonly string[];
  readonly userData: string;
  readonly plugins: readonly string[];
  readonly port: number;
  readonly window: 'wanted' | 'unwanted' | 'no-display';
  /** Why this is not Electron; empty if the user asked for the browser. */
  readonly reason: string;
}

/** Serves the editor until it quits, its window is closed or the process is told to stop. */
export async function runBrowserShell({
  files,
  userData,
  plugins,
  port,
  window,
  reason,
}: BrowserShellOptions): Promise<void> {
  let appWindow: AppWindow | undefined;
  let isModified = false;
  let isEnding = false;
  const end = (): void => {
    if (isEnding) return;
    isEnding = true;
    // The window goes first, so that no edit is answered after the journal has closed.
    server.close();
    void Promise.allSettled([appWindow?.close(), editor.prepareToEnd()]).then(() => process.exit());
  };
  const shell: Shell = {
    chooseFile: async (request, endpoint) => {
      const chosen = await endpoint.channel(FILE_CHOOSER).call(BFM_CHOOSE_FILE, { request });
      return typeof chosen === 'string' ? path.resolve(chosen) : null;
    },
    // The page shows its own title.
    setTitle: (title) => (isModified = title.isModified),
    log: startLog(userData, `Node ${process.versions.node}`),
    close: end,
  };
  const editor = new Editor(shell, userData, plugins);
  await startPlugins(editor);
  const server = new WindowServer(new WindowSite(editor));
  const pages = new Emitter<Endpoint>();
  server.connected.subscribe((socket) => pages.emit(editor.connect(socket)));
  pages.subscribe(serveFileChooser);
  const url = await server.listen(port);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, end);

  const browser = window === 'wanted' ? findBrowser() : null;
  if (browser !== null) {
    const name = path.basename(browser, '.exe');
    console.log(
      reason
        ? `${reason}, so Plinth opens in a window of ${name}.`
        : `Plinth opens in a window of ${name}.`,
    );
    appWindow = new AppWindow(browser, server.oneTimeUrl());
    const watch = new WindowWatch({
      isModified: () => isModified,
      onClosed: end,
      onLost: (cause) => {
        if (!isEnding) console.log(`${cause}. Plinth is still running at ${url}`);
      },
    });
    server.pageServed.subscribe(() => watch.pageServed());
    pages.subscribe((page) => {
      let intent: PageIntent = 'staying';
      watch.connected();
      page.channel(PAGE).handle(BFM_PAGE_INTENT, (told) => void (intent = told.intent));
      page.closed.subscribe(() => watch.disconnected(intent));
    });
    void appWindow.exited.then((isClean) => watch.browserExited(isClean));
  } else if (window === 'unwanted') {
    console.log(url);
  } else {
    console.log(
      `There is no ${window === 'no-display' ? 'display' : 'Chrome, Edge or Chromium'}, so Plinth is serving its browser shell at ${url}`,
    );
  }
  await editor.openFiles(files);
  void editor.offerRecovery();
}
