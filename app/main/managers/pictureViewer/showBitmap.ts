import { PlinthError } from '../../../shared/PlinthError';
import { imageName, type ImageSource } from '../../../shared/scene/Texture';
import type { BaseBitmap } from '../../bitmap/BaseBitmap';
import { MultipassBitmap } from '../../bitmap/layers/MultipassBitmap';
import type { HistoryEntry } from './PictureLoad';
import type { PictureViewer } from './PictureViewer';

let activeViewer: PictureViewer | null = null;

/** @internal */
export function setPictureViewer(viewer: PictureViewer): void {
  activeViewer = viewer;
}

/** Brings up the Picture Viewer on a linked or embedded image. The viewer reports a file that cannot be read. */
export function showImage(source: ImageSource): void {
  viewer().show({ name: imageName(source), source }, true);
}

/** Brings up the Picture Viewer on a copy of the bitmap. */
export function showBitmap(bitmap: BaseBitmap, name = 'Bitmap'): void {
  if (bitmap.getBw() === 0) throw new PlinthError('illegal-state', 'The bitmap has no pixels');
  const copy = bitmap.getClone();
  viewer().show({ name, source: copy.getRaster(), layers: listLayers(copy), bitmap: copy }, true);
}

/** Takes the bitmap over. */
export function showRender(bitmap: BaseBitmap, name: string, comesToFront: boolean): void {
  viewer().show({ name, source: bitmap.getRaster() }, comesToFront);
}

/** From the bottom up, as in a file, each folder before what it holds. Extra alpha channels follow their owner's layers. */
function listLayers(
  bitmap: BaseBitmap,
  depth = 0,
  origin = { x: 0, y: 0 },
): NonNullable<HistoryEntry['layers']> {
  const children = bitmap instanceof MultipassBitmap ? bitmap.getLayers() : [];
  const layers = children.flatMap((layer) => {
    const { name, x, y } = layer.getSettings();
    const place = { x: origin.x + x, y: origin.y + y };
    const row = { name, depth, isFolder: layer.kind === 'folder' };
    return [{ ...place, row, raster: layer.getRaster() }, ...listLayers(layer, depth + 1, place)];
  });
  const alphas = [...bitmap.getContent().extraChannels]
    .sort(([a], [b]) => a - b)
    .map(([channel, raster]) => ({
      ...origin,
      row: { name: `Alpha ${channel}`, depth, isFolder: false },
      raster,
    }));
  return [...layers, ...alphas];
}

function viewer(): PictureViewer {
  if (activeViewer) return activeViewer;
  throw new PlinthError(
    'illegal-state',
    'There is no Picture Viewer outside the editor; use saveImage',
  );
}
