import { PlinthError } from '../../../shared/PlinthError';
import type { Endpoint } from '../../../shared/protocol/Endpoint';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { BaseBitmap } from '../../bitmap/BaseBitmap';
import type { FileServer } from '../../editor/FileServer';
import type { BaseDocument } from '../../scene/BaseDocument';
import { BaseObject } from '../../scene/BaseObject';
import { RENDER } from '../../scene/documentParameters';
import { renderVisibility } from '../../scene/visibility';
import { ViewFeed } from './ViewFeed';

/** The scene as it is now, so that edits made during the render do not show in it. */
export function describeRender(doc: BaseDocument, files: FileServer): bfm.RenderJob {
  const camera = doc.get(RENDER.camera).getLink(doc);
  const lens = camera instanceof BaseObject ? camera.getLens() : null;
  return {
    scene: new ViewFeed(doc, files, renderVisibility).makePatch(),
    camera: camera && lens ? { object: camera.marker, lens } : undefined,
    width: doc.get(RENDER.width),
    height: doc.get(RENDER.height),
    samples: doc.get(RENDER.samples),
    isTransparent: doc.get(RENDER.isTransparent),
  };
}

/** Has the window draw the job tile by tile. */
export async function renderInWindow(
  window: Endpoint,
  job: bfm.RenderJob,
  signal: AbortSignal,
  report: (shareDone: number) => void,
): Promise<BaseBitmap> {
  const { width, height } = job;
  const channel = window.channel('render');
  const channels = job.isTransparent ? 4 : 3;
  const raster = new BaseBitmap().init(width, height, channels * 8).getRaster();
  const end = (): void => channel.post(bfm.BFM_RENDER_END, {});
  signal.addEventListener('abort', end);
  try {
    await channel.call(bfm.BFM_RENDER_START, { job });
    let pixelsDone = 0;
    for (const tile of tilesOf(job)) {
      signal.throwIfAborted();
      report(pixelsDone / (width * height));
      const rgba = await channel.call(bfm.BFM_RENDER_TILE, { tile });
      if (!(rgba instanceof Uint8Array) || rgba.length !== tile.width * tile.height * 4)
        throw new PlinthError('damaged', 'The window sent a tile of the wrong size');
      for (let row = 0, from = 0; row < tile.height; row++) {
        let to = ((tile.y + row) * width + tile.x) * channels;
        for (let column = 0; column < tile.width; column++, from += 4)
          for (let part = 0; part < channels; part++) raster.bytes[to++] = rgba[from + part] ?? 0;
      }
      pixelsDone += tile.width * tile.height;
    }
    signal.throwIfAborted();
    return BaseBitmap.fromRaster(raster);
  } finally {
    signal.removeEventListener('abort', end);
    end();
  }
}

function* tilesOf({ width, height }: bfm.RenderJob): Generator<bfm.RenderTile> {
  const side = bfm.TILE_SIDE;
  for (let y = 0; y < height; y += side)
    for (let x = 0; x < width; x += side)
      yield { x, y, width: Math.min(side, width - x), height: Math.min(side, height - y) };
}
