import { PlinthError } from '../../../../shared/PlinthError';
import * as bfm from '../../../../shared/protocol/viewportMessages';
import { endpoint } from '../../../connection/endpoint';
import { OffscreenRender } from './OffscreenRender';
import type { RenderCamera } from './renderCamera';

/** Draws main's jobs, one at a time. A window that has a viewport says how to copy its camera. */
export function answerRenders(copyView?: (aspect: number) => RenderCamera): void {
  const channel = endpoint.channel('render');
  let current: OffscreenRender | null = null;
  const end = (): void => {
    current?.dispose();
    current = null;
  };

  channel.handle(bfm.BFM_RENDER_START, ({ job }) => {
    end();
    current = new OffscreenRender(job);
    return current.load(job.usesView ? copyView?.(job.width / job.height) : undefined);
  });
  channel.handle(bfm.BFM_RENDER_TILE, ({ tile }) => {
    if (!current) throw new PlinthError('cancelled', 'The render has ended');
    return current.drawTile(tile, (share) => channel.post(bfm.BFM_RENDER_PROGRESS, { share }));
  });
  channel.handle(bfm.BFM_RENDER_END, end);
  endpoint.closed.subscribe(end);
}
