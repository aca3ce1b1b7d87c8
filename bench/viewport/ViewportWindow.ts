import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import type { CDPSession, Page } from '@playwright/test';
import { PlinthProcess } from '../../e2e/support/PlinthProcess';
import { BenchBrowser } from '../support/BenchBrowser';
import { cpuMilliseconds } from '../support/cpuMilliseconds';
import { type GlFrame, type GlLog, watchGl } from './watchGl';

export const VIEW = '.viewport';
const PATIENCE_MS = 120_000;

/** The built editor in its usual layout, with a browser as its only window. */
export class ViewportWindow implements AsyncDisposable {
  page!: Page;
  private session!: CDPSession;

  private constructor(
    private readonly plinth: PlinthProcess,
    private readonly browser: BenchBrowser,
  ) {}

  static async start(scratch: string): Promise<ViewportWindow> {
    const browser = await BenchBrowser.launch();
    const userData = mkdtempSync(path.join(scratch, 'user-'));
    const plinth = new PlinthProcess(['--browser', '--no-open', '--user-data', userData], scratch);
    const editor = new ViewportWindow(plinth, browser);
    try {
      editor.page = await browser.open(await plinth.url(), (page) => page.addInitScript(watchGl));
      editor.session = await editor.page.context().newCDPSession(editor.page);
      await editor.session.send('Performance.enable', { timeDomain: 'threadTicks' });
      await editor.rest();
      return editor;
    } catch (error) {
      await editor[Symbol.asyncDispose]();
      throw error;
    }
  }

  /** Waits until the viewport has nothing left to draw, and takes its frames. */
  async rest(): Promise<GlFrame[]> {
    await this.page.waitForFunction(
      (idle) => document.querySelector(idle),
      `${VIEW}[aria-busy="false"]`,
      { polling: 50, timeout: PATIENCE_MS },
    );
    return this.takeFrames();
  }

  /** Those since the last call. */
  takeFrames(): Promise<GlFrame[]> {
    return this.page.evaluate(() => (window as unknown as GlLog).glFrames.splice(0));
  }

  drawCalls(): Promise<number> {
    return this.page.evaluate(() => (window as unknown as GlLog).glCalls);
  }

  /** The CPU time of the page's own thread so far, in milliseconds. */
  async pageCpu(): Promise<number> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN) * 1000;
  }

  /** Likewise for main's. */
  mainCpu(): number {
    return cpuMilliseconds(this.plinth);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.plinth.stop('SIGKILL');
    await this.browser[Symbol.asyncDispose]();
  }
}
