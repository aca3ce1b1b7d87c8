import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

const emitterWith = (members) => Object.assign(new EventEmitter(), members);

/** Stands in for the `electron` module. It records calls, and shows nothing of how Electron itself behaves. */
export function fakeElectron() {
  const window = emitterWith({
    webContents: emitterWith({
      ipc: new EventEmitter(),
      send: vi.fn(),
      isDestroyed: () => false,
      setWindowOpenHandler: vi.fn(),
    }),
    loadURL: vi.fn(async () => undefined),
    isDestroyed: () => false,
    isMinimized: vi.fn(() => false),
    isFullScreen: vi.fn(() => false),
    setFullScreen: vi.fn(),
    restore: vi.fn(),
    show: vi.fn(),
    hide: vi.fn(),
    setTitle: vi.fn(),
    setDocumentEdited: vi.fn(),
    setRepresentedFilename: vi.fn(),
  });
  return {
    window,
    BrowserWindow: vi.fn(function () {
      return window;
    }),
    app: emitterWith({
      commandLine: { appendSwitch: vi.fn() },
      requestSingleInstanceLock: vi.fn(() => true),
      addRecentDocument: vi.fn(),
      exit: vi.fn(),
      whenReady: async () => undefined,
      quit: vi.fn(),
    }),
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    session: {
      defaultSession: { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() },
    },
    Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: (template) => template },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn() },
    contextBridge: { exposeInMainWorld: vi.fn() },
    ipcRenderer: emitterWith({ send: vi.fn() }),
    webUtils: { getPathForFile: (file) => `/dropped/${file.name}` },
  };
}

/** Emits an event, and tells whether a listener prevented it. */
export function isPrevented(emitter, name, ...args) {
  const preventDefault = vi.fn();
  emitter.emit(name, { preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}
