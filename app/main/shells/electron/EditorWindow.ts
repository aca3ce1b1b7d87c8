import path from 'node:path';
import { app, BrowserWindow, Menu, type Event } from 'electron';
import type { FileRequest } from '../../../shared/protocol/fileChooserMessages';
import type { Editor } from '../../editor/Editor';
import type { Shell, WindowTitle } from '../../editor/Shell';
import { applicationMenu } from './applicationMenu';
import { chooseNatively } from './chooseNatively';
import { connectPages } from './connectPages';

export const SCHEME = 'plinth';
const PAGE = `${SCHEME}://app/`;

const prevent = (event: Event): void => event.preventDefault();

/** The one window, and the shell that the editor sees. */
export class EditorWindow implements Shell {
  private readonly window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 800,
    minHeight: 500,
    backgroundColor: '#1a1b1f',
    webPreferences: {
      preload: path.join(import.meta.dirname, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  readonly setMenus: Shell['setMenus'] =
    process.platform === 'darwin'
      ? (menus, run) => Menu.setApplicationMenu(applicationMenu(menus, run))
      : undefined;
  private mayClose = false;
  private isAsking = false;

  show(editor: Editor): void {
    const { window } = this;
    const contents = window.webContents;
    // A failed load is reported by Electron itself, and a reload aborts the one before.
    const load = (): void => void window.loadURL(PAGE).catch(() => undefined);
    const askFirst = (event: Event): void => {
      if (this.mayClose) return;
      event.preventDefault();
      if (this.isAsking) return;
      this.isAsking = true;
      void editor.quit().finally(() => (this.isAsking = false));
    };
    app.on('before-quit', askFirst);
    window.on('close', askFirst);
    window.on('page-title-updated', prevent);
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', prevent);
    // Preventing this overrules the page's `beforeunload`, which Electron would obey in silence.
    contents.on('will-prevent-unload', prevent);
    contents.on('render-process-gone', (_event, { reason }) => {
      // Not inside the event, while the dead process is still being torn down.
      if (!this.mayClose && reason !== 'launch-failed') setImmediate(load);
    });
    connectPages(contents, (port) => editor.connect(port));
    load();
  }

  chooseFile(request: FileRequest): Promise<string | null> {
    return chooseNatively(this.window, request);
  }

  setTitle({ sceneName, path: scenePath, isModified }: WindowTitle): void {
    if (this.window.isDestroyed()) return;
    this.window.setTitle(`${sceneName}${isModified ? ' •' : ''} – Plinth`);
    if (process.platform !== 'darwin') return;
    this.window.setDocumentEdited(isModified);
    this.window.setRepresentedFilename(scenePath ?? '');
  }

  close(): void {
    this.mayClose = true;
    // The editor may answer while the quit that asked it is still being cancelled.
    setImmediate(() => app.quit());
  }
}
