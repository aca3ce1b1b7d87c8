import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { PlinthProcess } from '../../e2e/support/PlinthProcess';
import { BenchBrowser } from '../support/BenchBrowser';

/** No viewport. The first panel of each column has the window's full height, and so shows the most rows. */
const COLUMNS = [
  { size: 540, views: ['table', 'materials', 'timeline', 'assets', 'console'] },
  { size: 340, views: ['objects', 'takes', 'layers', 'history'] },
  { size: 400, views: ['attributes'] },
];

const DOCK = {
  grid: {
    orientation: 'HORIZONTAL',
    width: 1280,
    height: 640,
    root: {
      type: 'branch',
      data: COLUMNS.map(({ size, views }) => ({
        type: 'leaf',
        size,
        data: { id: views[0], views, activeView: views[0] },
      })),
    },
  },
  panels: Object.fromEntries(
    COLUMNS.flatMap(({ views }) => views).map((id) => [
      id,
      { id, contentComponent: id, title: id[0].toUpperCase() + id.slice(1) },
    ]),
  ),
};

/** The built editor with a scene open, and a browser as its only window. */
export class PanelWindow implements AsyncDisposable {
  /** What has crossed the socket so far, in both directions. */
  bytes = 0;
  page!: Page;

  private constructor(
    readonly plinth: PlinthProcess,
    private readonly browser: BenchBrowser,
  ) {}

  static async start(scratch: string, scene: string): Promise<PanelWindow> {
    const userData = path.join(scratch, 'user');
    const current = { dock: JSON.stringify(DOCK), dialogs: {} };
    await mkdir(userData);
    await writeFile(
      path.join(userData, 'layouts.json'),
      JSON.stringify({ version: 1, current, named: [] }),
    );
    const browser = await BenchBrowser.launch();
    const args = [scene, '--browser', '--no-open', '--user-data', userData];
    return new PanelWindow(new PlinthProcess(args, scratch), browser);
  }

  /** `script` runs in the page before its own. */
  async load(script: () => void): Promise<Page> {
    const count = ({ payload }: { payload: { length: number } }): void => {
      this.bytes += payload.length;
    };
    this.page = await this.browser.open(await this.plinth.url(), (page) =>
      page
        .on('websocket', (socket) => socket.on('framesent', count).on('framereceived', count))
        .addInitScript(script),
    );
    await this.page.locator('.tree-row').first().waitFor();
    return this.page;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.plinth.stop('SIGKILL');
    await this.browser[Symbol.asyncDispose]();
  }
}
