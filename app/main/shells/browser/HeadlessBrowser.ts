import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { asElectron, installedApp } from '../electronProcess';
import { browserFlags, ROOT_FLAGS } from './browserFlags';

const FLAGS = [
  '--headless',
  // The browser ends when this pipe closes, so it cannot outlive Plinth, however that ends.
  '--remote-debugging-pipe',
  '--no-proxy-server',
  '--disable-dev-shm-usage',
  '--disable-breakpad',
  '--disable-background-timer-throttling',
  // One sample of a heavy scene may take long without a GPU.
  '--disable-gpu-watchdog',
];
const EXIT_PATIENCE_MS = 3000;

/** A browser with no window, on one page. */
export class HeadlessBrowser {
  /** With how it ended. */
  readonly exited: Promise<string>;
  private readonly profile = mkdtempSync(path.join(os.tmpdir(), 'plinth-render-'));
  private readonly child: ChildProcess;
  private readonly isOwnApp: boolean;

  constructor(browser: string, url: string) {
    this.isOwnApp = browser === installedApp();
    const args = this.isOwnApp
      ? [`--render-page=${url}`, `--user-data=${this.profile}`, ...ROOT_FLAGS]
      : [...browserFlags(this.profile), ...FLAGS, url];
    const child = (this.child = spawn(browser, args, {
      env: asElectron(),
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
      // A group of its own, so that its helpers can be ended with it.
      detached: process.platform !== 'win32',
    }));
    for (const pipe of child.stdio) pipe?.on('error', () => pipe.destroy());
    this.exited = new Promise((resolve) => {
      child.on('error', (error) => resolve(`could not be started (${error.message})`));
      child.on('exit', (code, signal) => resolve(`ended with ${signal ?? `code ${code ?? 0}`}`));
    });
    process.on('exit', this.destroy);
  }

  async close(): Promise<void> {
    for (const pipe of this.child.stdio) pipe?.destroy();
    const timer = setTimeout(this.destroy, this.isOwnApp ? 0 : EXIT_PATIENCE_MS);
    await this.exited;
    clearTimeout(timer);
    process.off('exit', this.destroy);
    this.destroy();
  }

  private readonly destroy = (): void => {
    const { pid } = this.child;
    try {
      if (pid !== undefined && process.platform !== 'win32') process.kill(-pid, 'SIGKILL');
      else this.child.kill('SIGKILL');
    } catch {
      // They have all ended by themselves.
    }
    try {
      rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
    } catch {
      // What stays is in the temporary folder.
    }
  };
}
