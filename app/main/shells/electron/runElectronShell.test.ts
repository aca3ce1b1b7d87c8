import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../testing/scratchFolder';
import { fakeElectron, isPrevented } from './testing/fakeElectron';

async function start({ beforeReady = (_app) => _app, platform = 'linux', isFirst = true } = {}) {
  const electron = fakeElectron();
  const editor = {
    connect: vi.fn(),
    offerRecovery: vi.fn(),
    prepareToEnd: vi.fn(async () => undefined),
    scene: { isModified: false },
    closeScene: vi.fn(),
    openFiles: vi.fn(async () => undefined),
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
  electron.app.requestSingleInstanceLock.mockReturnValue(isFirst);
  const started = runElectronShell({ files: ['/a.glb'], userData: folder, plugins: ['one'] });
  beforeReady(electron.app);
  await started;
  const [shell, userData, plugins] = Editor.mock.calls[0] ?? [];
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

test('opens the files of its command line, of macOS and of a second start, in turn', async () => {
  const { app, window, editor, userData, plugins, folder } = await start({
    beforeReady: (early) => isPrevented(early, 'open-file', '/b.glb'),
  });
  window.isMinimized.mockReturnValueOnce(true);
  expect(isPrevented(app, 'open-file', '/c.glb')).toBe(true);
  app.emit('second-instance', {}, [], '/', { files: ['/d.glb'] });
  app.emit('second-instance', {}, [], '/', null);
  await expect
    .poll(() => editor.openFiles.mock.calls.flat())
    .toEqual([['/a.glb', '/b.glb'], ['/c.glb'], ['/d.glb'], []]);
  expect([window.restore.mock.calls.length, window.show.mock.calls.length]).toEqual([1, 3]);
  expect([userData, plugins]).toEqual([folder, ['one']]);
});

test('a second start hands its files over and leaves', async () => {
  const { app, BrowserWindow, folder } = await start({ isFirst: false });
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ files: ['/a.glb'] });
  expect(app.quit).toHaveBeenCalled();
  expect([BrowserWindow.mock.calls, readdirSync(folder)]).toEqual([[], []]);
});

test('remembers its window, and logs notices and crashes', async () => {
  const { app, BrowserWindow, shell, folder } = await start();
  expect(BrowserWindow.mock.calls[0][0]).toMatchObject({
    name: 'editor',
    windowStatePersistence: true,
  });
  shell.log({ severity: 'error', text: 'Cannot open a.glb' });
  app.emit('child-process-gone', {}, { type: 'GPU', reason: 'crashed' });
  expect(readFileSync(path.join(folder, 'logs/plinth.log'), 'utf8')).toMatch(
    /Cannot open a\.glb.*GPU process ended: crashed/s,
  );
});

test('on macOS closing puts the scene away, and the Dock brings the window back', async () => {
  const { app, window, editor } = await start({ platform: 'darwin' });
  const close = async () => {
    expect(isPrevented(window, 'close')).toBe(true);
    await new Promise(setImmediate);
    return window.hide.mock.calls.length;
  };
  editor.closeScene.mockResolvedValueOnce(false).mockResolvedValue(true);
  expect([await close(), await close()]).toEqual([0, 1]);
  app.emit('activate');
  expect(window.show).toHaveBeenCalledOnce();
  window.isFullScreen.mockReturnValue(true);
  expect(await close()).toBe(1);
  window.emit('leave-full-screen');
  expect(window.hide).toHaveBeenCalledTimes(2);
  expect(editor.quit).not.toHaveBeenCalled();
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
  const [ask] = session.defaultSession.setPermissionRequestHandler.mock.calls[0];
  for (const permission of ['media', 'clipboard-read']) ask(contents, permission, answer);
  expect(answer.mock.calls).toEqual([[false], [true]]);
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
  const { app, Menu, window, shell } = await start({ platform: 'darwin' });
  expect(Menu.setApplicationMenu.mock.calls[0][0]).toContainEqual({ role: 'editMenu' });
  shell.setTitle({ sceneName: 'a.plinth', path: '/a.plinth', isModified: true });
  expect(window.setTitle).toHaveBeenCalledWith('a.plinth • – Plinth');
  expect(window.setDocumentEdited).toHaveBeenCalledWith(true);
  shell.setTitle({ sceneName: 'a.plinth', path: '/a.plinth', isModified: false });
  expect(app.addRecentDocument.mock.calls).toEqual([['/a.plinth']]);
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
