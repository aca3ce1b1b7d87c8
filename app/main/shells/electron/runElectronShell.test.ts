import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../testing/scratchFolder';
import { fakeElectron, isPrevented } from './testing/fakeElectron';

async function start({ beforeReady = (_app) => _app, platform = 'linux' } = {}) {
  const electron = fakeElectron();
  const editor = {
    connect: vi.fn(),
    offerRecovery: vi.fn(),
    prepareToEnd: vi.fn(async () => undefined),
    openFiles: vi.fn(),
    quit: vi.fn(async () => undefined),
    fetchFile: async () => new Response('mesh'),
  };
  const Editor = vi.fn(function () {
    return editor;
  });
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.doMock('../../editor/Editor', () => ({ Editor }));
  vi.doMock('../startPlugins', () => ({ startPlugins: vi.fn() }));
  const { runElectronShell } = await import('./runElectronShell');
  const platformSpy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  onTestFinished(() => platformSpy.mockRestore());
  const folder = scratchFolder();
  const started = runElectronShell([
    'electron',
    '--inspect=0',
    'electron.js',
    `--user-data=${folder}`,
    '--plugins=one',
    '--plugins',
    'two',
    'a.glb',
  ]);
  beforeReady(electron.app);
  await started;
  const [shell, userData, plugins] = Editor.mock.calls[0];
  return {
    ...electron,
    contents: electron.window.webContents,
    editor,
    shell,
    userData,
    plugins,
    folder,
  };
}

test('opens the files of its command line and of macOS, early or late', async () => {
  const { app, editor, userData, plugins, folder } = await start({
    beforeReady: (early) => isPrevented(early, 'open-file', '/b.glb'),
  });
  expect(isPrevented(app, 'open-file', '/c.glb')).toBe(true);
  expect(editor.openFiles.mock.calls).toEqual([[[path.resolve('a.glb'), '/b.glb']], [['/c.glb']]]);
  expect(userData).toBe(folder);
  expect(plugins).toEqual(['one', 'two']);
});

test('locks the page in', async () => {
  const { BrowserWindow, contents, session, protocol } = await start();
  expect(BrowserWindow.mock.calls[0][0].webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(isPrevented(contents, 'will-navigate')).toBe(true);
  expect(contents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  const answer = vi.fn();
  session.defaultSession.setPermissionRequestHandler.mock.calls[0][0](contents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
  const response = await protocol.handle.mock.calls[0][1](new Request('plinth://app/files/1'));
  expect(await response.text()).toBe('mesh');
  expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
});

test('closing and quitting ask the editor once, and go ahead when it closes the shell', async () => {
  const { app, window, contents, editor, shell } = await start();
  expect([isPrevented(window, 'close'), isPrevented(app, 'before-quit')]).toEqual([true, true]);
  expect(editor.quit).toHaveBeenCalledOnce();
  await expect.poll(() => isPrevented(window, 'close') && editor.quit.mock.calls.length).toBe(2);
  expect(app.quit).not.toHaveBeenCalled();
  shell.close();
  await expect.poll(() => app.quit).toHaveBeenCalled();
  expect([isPrevented(window, 'close'), isPrevented(app, 'before-quit')]).toEqual([false, false]);
  expect(isPrevented(contents, 'will-prevent-unload')).toBe(true);
});

test('the preload and main carry packets, and a crashed page is loaded again', async () => {
  const { window, contents, editor, ipcRenderer, contextBridge } = await start();
  ipcRenderer.send.mockImplementation((channel, packet) => contents.ipc.emit(channel, {}, packet));
  contents.send.mockImplementation((channel, packet) => ipcRenderer.emit(channel, {}, packet));
  await import('./preload');
  const [name, bridge] = contextBridge.exposeInMainWorld.mock.calls[0];
  expect([name, bridge.pathOfFile({ name: 'a.png' })]).toEqual(['plinthBridge', '/dropped/a.png']);
  const [port] = editor.connect.mock.calls[0];
  const onClose = vi.fn();
  const onPacket = vi.fn();
  bridge.send(Uint8Array.of(1, 2));
  port.listen({ onPacket: (packet) => port.send(packet.toReversed()), onClose });
  bridge.listen({ onPacket });
  expect(onPacket.mock.calls).toEqual([[Uint8Array.of(2, 1)]]);

  contents.emit('render-process-gone', {}, { reason: 'crashed' });
  expect(onClose).toHaveBeenCalledOnce();
  await expect
    .poll(() => window.loadURL.mock.calls)
    .toEqual([['plinth://app/'], ['plinth://app/']]);
});

test('a page that keeps dying is loaded again only when the user says so', async () => {
  const { app, window, contents, dialog, editor } = await start();
  const crash = async () => {
    contents.emit('render-process-gone', {}, { reason: 'oom' });
    await new Promise(setImmediate);
    return [window.loadURL.mock.calls.length, dialog.showMessageBox.mock.calls.length];
  };
  dialog.showMessageBox.mockResolvedValueOnce({ response: 0 }).mockResolvedValue({ response: 1 });
  expect([await crash(), await crash(), await crash(), await crash()]).toEqual([
    [2, 0],
    [3, 0],
    [4, 1],
    [4, 2],
  ]);
  await expect.poll(() => app.quit).toHaveBeenCalled();
  expect(editor.prepareToEnd).toHaveBeenCalledOnce();
});

test('macOS gets an edit menu and the edited mark; elsewhere there is no menu', async () => {
  expect((await start()).Menu.setApplicationMenu).toHaveBeenCalledWith(null);
  const { Menu, window, shell } = await start({ platform: 'darwin' });
  expect(Menu.setApplicationMenu.mock.calls[0][0]).toContainEqual({ role: 'editMenu' });
  shell.setTitle({ sceneName: 'a.plinth', path: '/a.plinth', isModified: true });
  expect(window.setTitle).toHaveBeenCalledWith('a.plinth • – Plinth');
  expect(window.setDocumentEdited).toHaveBeenCalledWith(true);
});

test('choosers start in the folder, and ask before an added ending replaces a file', async () => {
  const { dialog, shell, folder } = await start();
  const request = { mode: 'save', title: 'Save', folder, name: 'a.plinth', extensions: ['plinth'] };
  const file = path.join(folder, 'a.plinth');
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: path.join(folder, 'a') });
  expect(await shell.chooseFile(request)).toBe(file);
  expect(dialog.showSaveDialog.mock.calls[0][1].defaultPath).toBe(file);
  writeFileSync(file, '');
  dialog.showMessageBox.mockResolvedValue({ response: 1 });
  expect(await shell.chooseFile(request)).toBeNull();
  dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  expect(await shell.chooseFile({ ...request, mode: 'open' })).toBeNull();
});
