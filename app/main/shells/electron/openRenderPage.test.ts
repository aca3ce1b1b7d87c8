import { afterEach, expect, test, vi } from 'vitest';
import { fakeElectron } from './testing/fakeElectron';

async function open(url: string) {
  const electron = fakeElectron();
  vi.resetModules();
  vi.doMock('electron', () => electron);
  const { openRenderPage } = await import('./openRenderPage');
  vi.useFakeTimers();
  await openRenderPage(url);
  return electron;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('loads the page unseen, and ends with the command that asked for it', async () => {
  const { app, window, BrowserWindow } = await open('http://127.0.0.1:4000/once');
  expect(window.loadURL).toHaveBeenCalledWith('http://127.0.0.1:4000/once');
  expect(BrowserWindow.mock.calls[0][0].show).toBe(false);
  const kill = vi.spyOn(process, 'kill').mockReturnValue(true);
  vi.advanceTimersToNextTimer();
  expect(app.exit).not.toHaveBeenCalled();
  kill.mockImplementation(() => {
    throw new Error('ESRCH');
  });
  vi.advanceTimersToNextTimer();
  expect(app.exit).toHaveBeenCalledWith();
});

test('loads nothing but a page of its own machine', async () => {
  const { app, BrowserWindow } = await open('http://127.0.0.1:80@example.invalid/');
  expect([app.exit.mock.calls, BrowserWindow.mock.calls]).toEqual([[[1]], []]);
});
