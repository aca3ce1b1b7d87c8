import { PlinthError } from '../../../../shared/PlinthError';
import * as bfm from '../../../../shared/protocol/viewportMessages';
import { endpoint } from '../../../connection/endpoint';
import type { OffscreenRender } from './OffscreenRender';
import type { RenderCamera } from './renderCamera';

/** Draws main's jobs, one at a time. A window that has a viewport says how to copy its camera. */
export function answerRenders(copyView?: (aspect: number) => RenderCamera): void {
  const channel = endpoint.channel('render');
  let current: OffscreenRender | null = null;
  let ends = 0;
  const end = (): void => {
    ends++;
    current?.dispose();
    current = null;
  };

  channel.handle(bfm.BFM_RENDER_START, async ({ job }) => {
    end();
    const endsBefore = ends;
    const { OffscreenRender } = await import('./OffscreenRender');
    if (ends !== endsBefore) throw ended();
    current = new OffscreenRender(job);
    return current.load(job.usesView ? copyView?.(job.width / job.height) : undefined);
  });
  channel.handle(bfm.BFM_RENDER_TILE, ({ tile }) => {
    if (!current) throw ended();
    return current.drawTile(tile, (share) => channel.post(bfm.BFM_RENDER_PROGRESS, { share }));
  });
  channel.handle(bfm.BFM_RENDER_END, end);
  endpoint.closed.subscribe(end);
}

function ended(): PlinthError {
  return new PlinthError('cancelled', 'The render has ended');
}
