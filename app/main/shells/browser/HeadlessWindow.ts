import { PlinthError } from '../../../shared/PlinthError';
import { Endpoint } from '../../../shared/protocol/Endpoint';
import { FileServer } from '../../editor/FileServer';
import type { RenderWindow } from '../../render/RenderEngine';
import { installedApp } from '../electronProcess';
import { hasDisplay } from '../hasDisplay';
import { WindowSite } from '../WindowSite';
import { findBrowser } from './findBrowser';
import { HeadlessBrowser } from './HeadlessBrowser';
import type { WindowServer } from './WindowServer';

const START_PATIENCE_MS = 120_000;

/** The render page in an installed browser, or else in the installed app. It is started when it is first needed. */
export class HeadlessWindow implements RenderWindow {
  readonly files = new FileServer();
  private opening: Promise<Endpoint> | undefined;
  private server: WindowServer | undefined;
  private browser: HeadlessBrowser | undefined;

  connect(signal?: AbortSignal): Promise<Endpoint> {
    return (this.opening ??= this.open(signal));
  }

  /** Leaves nothing running. */
  async close(): Promise<void> {
    this.server?.close();
    await this.browser?.close();
  }

  private async open(signal?: AbortSignal): Promise<Endpoint> {
    // Electron makes no window without a display, not even a hidden one (electron#53722).
    const program = findBrowser() ?? (hasDisplay() ? installedApp() : null);
    if (program === null) {
      throw new PlinthError(
        'not-found',
        'Rendering without the editor needs Chrome, Edge or Chromium. Install one, or name its program in PLINTH_BROWSER',
      );
    }
    // Scripts that never render do not pay for loading the server.
    const { WindowServer } = await import('./WindowServer');
    const fetchFile = (request: Request): Promise<Response> => this.files.respond(request);
    const site = new WindowSite({ fetchFile }, undefined, 'render.html');
    const server = (this.server = new WindowServer(site));
    await server.listen(0);
    signal?.throwIfAborted();
    const browser = (this.browser = new HeadlessBrowser(program, server.oneTimeUrl()));
    return new Promise((resolve, reject) => {
      const fail = (what: string): void =>
        reject(new PlinthError('io', `Cannot render: the browser ${program} ${what}`));
      setTimeout(() => fail('did not open its page'), START_PATIENCE_MS).unref();
      void browser.exited.then(fail);
      signal?.addEventListener('abort', () => reject(signal.reason as Error));
      server.connected.subscribe((port) => {
        const window = new Endpoint(port);
        window.start();
        resolve(window);
      });
    });
  }
}
