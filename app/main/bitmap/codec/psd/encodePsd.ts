import { type Layer, type PixelData, writePsdBuffer } from 'ag-psd';
import type { PsdLayer } from '../codecJobs';
import { convertLayout } from '../../pixels/copyPixels';
import { hasAlpha, type Raster } from '../../pixels/Raster';

/** 8-bit sRGB. Without layers, the picture is the only one. */
export function encodePsd(picture: Raster, layers: readonly PsdLayer[] = []): Uint8Array {
  const imageData = toImageData(picture);
  const top: Layer[] = layers.length > 0 ? [] : [{ name: 'Layer 1', imageData }];
  const written: Layer[] = [];
  for (const [index, source] of layers.entries()) {
    const { kind, name, opacity, blendMode, isVisible, x, y } = source;
    const owner = written[source.parent ?? -1];
    const place = { left: x, top: y };
    if (kind === 'alpha') {
      // A mask's values are no light, so they take no curve.
      const imageData = toImageData({ ...source, isLinear: false });
      if (owner) owner.mask = { ...place, imageData, defaultColor: 255, disabled: !isVisible };
      continue;
    }
    const content =
      kind === 'folder' ? { children: [] } : { ...place, imageData: toImageData(source) };
    const layer: Layer = { name, opacity, blendMode, hidden: !isVisible, ...content };
    written[index] = layer;
    (owner?.children ?? top).push(layer);
  }
  const { width, height } = picture;
  return writePsdBuffer(
    { width, height, imageData, children: top },
    { noBackground: layers.length > 0 || hasAlpha(picture) },
  );
}

function toImageData(raster: Raster): PixelData {
  const { width, height, bytes } = convertLayout(
    raster,
    { channels: 4, sampleType: 'uint8' },
    false,
  );
  return { width, height, data: new Uint8ClampedArray(bytes.buffer) };
}
