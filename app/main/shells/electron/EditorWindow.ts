import path from 'node:path';
import { app, BrowserWindow, dialog, Menu, type Event } from 'electron';
import type { FileRequest } from '../../../shared/protocol/fileChooserMessages';
import type { Editor } from '../../editor/Editor';
import type { Shell, WindowTitle } from '../../editor/Shell';
import { applicationMenu } from './applicationMenu';
import { chooseNatively } from './chooseNatively';
import { connectPages } from './connectPages';

export const SCHEME = 'plinth';
const PAGE = `${SCHEME}://app/`;
/** A page that dies this often within the span is not loaded again unasked. */
const CRASH_LOOP = { count: 3, spanMs: 300_000 };

const prevent = (event: Event): void => event.preventDefault();

/** The one window, and the shell that the editor sees. */
export class EditorWindow implements Shell {
  private readonly window = new BrowserWindow({
    name: 'editor',
    windowStatePersistence: true,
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
  private readonly isMac = process.platform === 'darwin';
  /** Tests cannot click the system's menus, and ask for the window's own. */
  readonly setMenus: Shell['setMenus'] =
    this.isMac && !process.env.PLINTH_WINDOW_MENUS
      ? (menus, run) =>
          Menu.setApplicationMenu(
            applicationMenu(menus, (id) => {
              this.reveal();
              run(id);
            }),
          )
      : undefined;
  private mayClose = false;
  private isAsking = false;
  private crashTimes: number[] = [];
  private scenePath: string | null = null;

  constructor(readonly log: NonNullable<Shell['log']>) {}

  show(editor: Editor): void {
    const { window } = this;
    const contents = window.webContents;
    // A failed load is reported by Electron itself, and a reload aborts the one before.
    const load = (): void => void window.loadURL(PAGE).catch(() => undefined);
    const quit = (event: Event): void => this.askFirst(event, editor, () => editor.quit());
    // On macOS a program outlives its window.
    const putAway = (event: Event): void =>
      this.askFirst(event, editor, async () => {
        if (await editor.closeScene()) this.hide();
      });
    app.on('before-quit', quit);
    window.on('close', this.isMac ? putAway : quit);
    window.on('page-title-updated', prevent);
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', prevent);
    // Preventing this overrules the page's `beforeunload`, which Electron would obey in silence.
    contents.on('will-prevent-unload', prevent);
    contents.on('render-process-gone', (_event, { reason }) => {
      if (this.mayClose) return;
      const now = performance.now();
      this.crashTimes = [...this.crashTimes.filter((time) => now - time < CRASH_LOOP.spanMs), now];
      const isHopeless = reason === 'launch-failed' || this.crashTimes.length >= CRASH_LOOP.count;
      // Not inside the event, while the dead process is still being torn down.
      setImmediate(isHopeless ? () => void this.askToReload(editor, reason, load) : load);
    });
    connectPages(contents, (port) => editor.connect(port));
    load();
  }

  reveal(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.show();
  }

  chooseFile(request: FileRequest): Promise<string | null> {
    return chooseNatively(this.window, request);
  }

  setTitle({ sceneName, path: scenePath, isModified }: WindowTitle): void {
    if (this.window.isDestroyed()) return;
    this.window.setTitle(`${sceneName}${isModified ? ' •' : ''} – Plinth`);
    if (scenePath !== null && scenePath !== this.scenePath && process.platform !== 'linux')
      app.addRecentDocument(scenePath);
    this.scenePath = scenePath;
    if (!this.isMac) return;
    this.window.setDocumentEdited(isModified);
    this.window.setRepresentedFilename(scenePath ?? '');
  }

  close(): void {
    this.mayClose = true;
    // The editor may answer while the quit that asked it is still being cancelled.
    setImmediate(() => app.quit());
  }

  private askFirst(event: Event, editor: Editor, leave: () => Promise<void>): void {
    if (this.mayClose) return;
    event.preventDefault();
    // The question is asked in the window, which may be minimised.
    if (editor.scene.isModified) this.reveal();
    if (this.isAsking) return;
    this.isAsking = true;
    void leave().finally(() => (this.isAsking = false));
  }

  /** Hidden in full screen, it would leave a black space behind. */
  private hide(): void {
    const { window } = this;
    if (!window.isFullScreen()) window.hide();
    else window.once('leave-full-screen', () => window.hide()).setFullScreen(false);
  }

  /** In the system's own box, since the editor's questions need a page. */
  private async askToReload(editor: Editor, reason: string, load: () => void): Promise<void> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'error',
      message: `Plinth cannot keep its window running (${reason}).`,
      detail: 'The scene is safe. If you quit, the next start offers to recover unsaved changes.',
      buttons: ['Try Again', 'Quit'],
      cancelId: 0,
    });
    if (response === 0) load();
    else await editor.prepareToEnd().finally(() => this.close());
  }
}
