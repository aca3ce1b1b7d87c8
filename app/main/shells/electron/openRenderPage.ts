import { app, BrowserWindow } from 'electron';

const PARENT_CHECK_MS = 1000;

/** Stands in for a headless browser, so that the installed `plinth render` needs no other program. */
export async function openRenderPage(url: string): Promise<void> {
  const { ppid } = process;
  const fail = (): void => app.exit(1);
  if (!/^http:\/\/127\.0\.0\.1:\d+\//.test(url)) {
    fail();
    return;
  }
  setInterval(() => {
    if (!isRunning(ppid)) app.exit();
  }, PARENT_CHECK_MS);
  app.commandLine.appendSwitch('no-proxy-server');
  // One sample of a heavy scene may take long without a GPU.
  app.commandLine.appendSwitch('disable-gpu-watchdog');
  app.dock?.hide();
  await app.whenReady();
  const window = new BrowserWindow({
    show: false,
    webPreferences: { backgroundThrottling: false },
  });
  window.webContents.on('render-process-gone', fail);
  await window.loadURL(url).catch(fail);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
