import { PlinthError } from '../../../../shared/PlinthError';
import * as bfm from '../../../../shared/protocol/viewportMessages';
import { endpoint } from '../../../connection/endpoint';
import { kept } from '../Viewport';
import { OffscreenRender } from './OffscreenRender';

// The window answers whether or not the viewport's panel is showing.
const channel = endpoint.channel('render');
let current: OffscreenRender | null = null;

function end(): void {
  current?.dispose();
  current = null;
}

channel.handle(bfm.BFM_RENDER_START, ({ job }) => {
  end();
  current = new OffscreenRender(job);
  return current.load(kept.view);
});
channel.handle(bfm.BFM_RENDER_TILE, ({ tile }) => {
  if (!current) throw new PlinthError('cancelled', 'The render has ended');
  return current.drawTile(tile);
});
channel.handle(bfm.BFM_RENDER_END, end);
endpoint.closed.subscribe(end);
