import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { browserFlags } from './browserFlags';

const EXIT_PATIENCE_MS = 3000;

/** A browser window with no tabs or address bar. */
export class AppWindow {
  /** True if the browser ended by itself with no error. */
  readonly exited: Promise<boolean>;
  // A profile for each launch: a shared one would hand this window to another editor's browser.
  private readonly profile = mkdtempSync(path.join(os.tmpdir(), 'plinth-window-'));
  private readonly child: ChildProcess;

  constructor(browser: string, url: string) {
    this.child = spawn(
      browser,
      [`--app=${url}`, '--window-size=1440,900', ...browserFlags(this.profile)],
      { stdio: 'ignore' },
    );
    this.exited = once(this.child, 'exit').then(
      ([code]) => code === 0,
      () => false,
    );
  }

  async close(): Promise<void> {
    this.child.kill();
    const timer = setTimeout(() => this.child.kill('SIGKILL'), EXIT_PATIENCE_MS);
    await this.exited;
    clearTimeout(timer);
    // The browser's helpers write for a moment longer. What stays is in the temporary folder.
    await rm(this.profile, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
  }
}
