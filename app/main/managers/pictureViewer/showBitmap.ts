import { PlinthError } from '../../../shared/PlinthError';
import { imageName, type ImageSource } from '../../../shared/scene/Texture';
import type { BaseBitmap } from '../../bitmap/BaseBitmap';
import { MultipassBitmap } from '../../bitmap/MultipassBitmap';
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
  viewer().show({ name, source: copy.getRaster(), layers: listLayers(copy) }, true);
}

/** Takes the bitmap over, and leaves in front the panel that is there. */
export function showRender(bitmap: BaseBitmap, name: string): void {
  viewer().show({ name, source: bitmap.getRaster() }, false);
}

/** From the bottom up, as in a file, each folder before what it holds. */
function listLayers(bitmap: BaseBitmap, depth = 0): NonNullable<HistoryEntry['layers']> {
  if (!(bitmap instanceof MultipassBitmap)) return [];
  return bitmap
    .getLayers()

    .flatMap((layer) => [
      {
        row: { name: layer.getSettings().name, depth, isFolder: layer.kind === 'folder' },
        raster: layer.getRaster(),
      },
      ...listLayers(layer, depth + 1),
    ]);
}

function viewer(): PictureViewer {
  if (activeViewer) return activeViewer;
  throw new PlinthError(
    'illegal-state',
    'There is no Picture Viewer outside the editor; use saveImage',
  );
}
