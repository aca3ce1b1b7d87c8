import { chromium, type Browser, type Page } from '@playwright/test';
import { LAUNCH_OPTIONS, PAGE_OPTIONS } from '../../e2e/support/browserOptions';

/** The browser of the end-to-end tests. */
export class BenchBrowser implements AsyncDisposable {
  private constructor(readonly browser: Browser) {}

  static async launch(): Promise<BenchBrowser> {
    return new BenchBrowser(await chromium.launch(LAUNCH_OPTIONS));
  }

  /** A page with an empty cache. `prepare` runs before it loads, to add scripts and listeners. */
  async open(url: string, prepare?: (page: Page) => unknown): Promise<Page> {
    const page = await this.browser.newPage(PAGE_OPTIONS);
    await prepare?.(page);
    await page.goto(url);
    return page;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.browser.close();
  }
}
