import { PlinthError } from '../../shared/PlinthError';
import type { Endpoint } from '../../shared/protocol/Endpoint';
import type { Standpoint } from '../../shared/protocol/viewportMessages';
import type { BaseBitmap } from '../bitmap/BaseBitmap';
import type { FileServer } from '../editor/FileServer';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { describeRender } from './describeRender';
import { renderInWindow } from './renderInWindow';
import type { RenderOptions } from './RenderOptions';
import type { RenderValues } from './renderSettings';

/** All that rendering needs of a shell: a page that answers the 'render' target. */
export interface RenderWindow {
  /** What the page fetches its meshes and images from. */
  readonly files: FileServer;
  /** Opens the page if need be. Rejects with the cause if there can be none. */
  connect(signal?: AbortSignal): Promise<Endpoint>;
}

/** Draws pictures in one window, in the order in which they are asked for. */
export class RenderEngine {
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly window: RenderWindow) {}

  async render(
    doc: BaseDocument,
    values: RenderValues,
    options: RenderOptions & { readonly usesView?: boolean; readonly standpoint?: Standpoint },
  ): Promise<BaseBitmap> {
    const { usesView = false, standpoint } = options;
    const job = { ...describeRender(doc, values, this.window.files, usesView), standpoint };
    const picture = this.last.then(async () => {
      options.signal?.throwIfAborted();
      const window = await this.window.connect(options.signal);
      let isLost = false;
      const unsubscribe = window.closed.subscribe(() => (isLost = true));
      return renderInWindow(window, job, options)
        .catch((error: unknown) => {
          if (!isLost || options.signal?.aborted) throw error;
          throw new PlinthError('io', 'The window that was rendering has closed or crashed');
        })
        .finally(unsubscribe);
    });
    // Its caller hears of a failure.
    this.last = picture.catch(() => undefined);
    return picture;
  }
}
