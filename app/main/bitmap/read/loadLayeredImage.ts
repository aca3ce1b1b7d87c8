import { withContext } from '../../../shared/PlinthError';
import { diskFile } from '../../files/FileSource';
import { copyRaster } from '../BitmapContent';
import { channelCountOf } from '../color/colorModes';
import { decodeImage, listImageLayers } from './decodeImage';
import { BLEND_MODES } from '../layers/blendModes';
import { type LayerContent, newLayerContent } from '../layers/LayerContent';
import { MultipassBitmap } from '../layers/MultipassBitmap';
import { blankRaster } from '../pixels/blankRaster';

/** A PSD's layers or an EXR's passes; any other image gives one layer. It shows the file's own picture until a layer changes. */
export async function loadLayeredImage(path: string): Promise<MultipassBitmap> {
  const file = diskFile(path);
  try {
    return new MultipassBitmap(await decodeLayers(await file.read()));
  } catch (error) {
    throw withContext(`Cannot open ${file.name}`, error);
  }
}

/** @internal */
export async function decodeLayers(bytes: Uint8Array): Promise<LayerContent> {
  const picture = (await decodeImage(bytes)).getRaster();
  const { width, height, sampleType } = picture;
  const folderLayout = { sampleType, channels: channelCountOf(picture.channels < 3, true) };
  const top: LayerContent[] = [];
  const folders = new Map<number | null, LayerContent[]>([[null, top]]);
  for (const [index, layer] of (await listImageLayers(bytes)).entries()) {
    const { name, isVisible, opacity, x, y } = layer;
    const blendMode = BLEND_MODES.find((known) => known === layer.blendMode) ?? 'normal';
    const settings = { name, isVisible, opacity, blendMode };
    const siblings = folders.get(layer.parent) ?? top;
    if (layer.isFolder) {
      const children: LayerContent[] = [];
      folders.set(index, children);
      const raster = {
        ...picture,
        ...folderLayout,
        bytes: blankRaster(width, height, folderLayout).bytes,
      };
      siblings.push({ ...newLayerContent('folder', raster, settings), isStale: true, children });
    } else {
      const raster = (await decodeImage(bytes, { layer: index })).getRaster();
      siblings.push(newLayerContent('layer', raster, { ...settings, x, y }));
    }
  }
  if (top.length === 0) top.push(newLayerContent('layer', copyRaster(picture)));
  return { ...newLayerContent('folder', picture), children: top };
}
