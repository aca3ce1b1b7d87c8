import path from 'node:path';
import {
  _electron,
  type BrowserContext,
  type ElectronApplication,
  type Page,
} from '@playwright/test';
import { PACKET } from '../../app/main/shells/electron/channels';
import { DIST } from '../../scripts/lib/folders.mjs';
import { PlinthProcess } from './PlinthProcess';

export const isElectron = process.env.PLINTH_SHELL === 'electron';

export const WITHOUT_WEBGL = `{
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
  };
}`;

export interface RunningEditor {
  readonly page: Page;
  /** Ends the program without asking about unsaved changes. */
  stop(): Promise<void>;
}

export interface Launch {
  readonly args: readonly string[];
  readonly cwd: string;
  /** Only the browser shell can do without. */
  readonly webgl: boolean;
  /** Called as early as the shell allows. */
  watch(page: Page): void;
}

export async function launchInBrowser(
  { args, cwd, watch, webgl }: Launch,
  context: BrowserContext,
): Promise<RunningEditor> {
  const plinth = new PlinthProcess(['--browser', '--no-open', ...args], cwd);
  try {
    const page = await context.newPage();
    watch(page);
    if (!webgl) await page.addInitScript(WITHOUT_WEBGL);
    await page.goto(await plinth.url());
    const stop = async (): Promise<void> => {
      const { stderr } = await plinth.stop();
      if (stderr !== '') console.error(stderr);
    };
    return { page, stop };
  } catch (error) {
    await plinth.stop();
    throw error;
  }
}

export async function launchInElectron({ args, cwd, watch }: Launch): Promise<RunningEditor> {
  const app = await _electron.launch({
    args: [path.join(DIST, 'main/electron.js'), ...args],
    cwd,
    env: { ...process.env, PLINTH_NODE: process.execPath, PLINTH_WINDOW_MENUS: '1' },
  });
  // Native choosers cannot be driven, so they wait for the path that `chooseFile` gives the page.
  await app.evaluate(({ dialog, BrowserWindow }) => {
    const chosen = (): Promise<string> =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(
        'new Promise((resolve) => { window.answerChooser = resolve; })',
      );
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [await chosen()] });
    dialog.showSaveDialog = async () => ({ canceled: false, filePath: await chosen() });
  });
  const page = await app.firstWindow();
  watch(page);
  await followPackets(app, page);
  await page.setViewportSize({ width: 1280, height: 720 });
  // The connection goes with the program, so the call may never be answered.
  const stop = (): Promise<void> =>
    app.evaluate((electron) => electron.app.exit()).catch(() => undefined);
  return { page, stop };
}

/** For `settle`. The question reaches main after the packets that the page sent before it. */
async function followPackets(app: ElectronApplication, page: Page): Promise<void> {
  const packets = await app.evaluateHandle(({ BrowserWindow }, channel) => {
    const tally = { count: 0 };
    BrowserWindow.getAllWindows()[0].webContents.ipc.on(channel, () => tally.count++);
    return tally;
  }, PACKET);
  await page.exposeFunction('catchUp', () =>
    packets.evaluate(async (tally) => {
      await new Promise(setImmediate);
      const hasSent = tally.count > 0;
      tally.count = 0;
      return hasSent;
    }),
  );
}
