import type { Layer } from 'ag-psd';
import { checkPixelLimit } from '../../pixels/pixelLimit';
import { SAMPLE_TYPES, type Samples } from '../../pixels/Raster';
import type { Planes, PsdDocument } from './joinPlanes';
import { labToSrgb } from './labToSrgb';
import { readPlanes } from './readPlanes';

const [TRANSPARENCY, MASK] = [-1, -2];

type Box = Pick<Layer, 'left' | 'top' | 'right' | 'bottom'>;

function sizeOf({ left = 0, top = 0, right = 0, bottom = 0 }: Box): {
  width: number;
  height: number;
} {
  return { width: Math.max(right - left, 0), height: Math.max(bottom - top, 0) };
}

/** A layer's own pixels, with its mask in the alpha. One that has none is a single clear pixel. */
export function readLayerPlanes(source: PsdDocument, layer: Layer): Planes {
  const { View, white } = SAMPLE_TYPES[source.sampleType];
  const read = (id: number, box: Box): Samples | undefined => {
    const size = sizeOf(box);
    checkPixelLimit(size.width, size.height);
    const channel = layer.rawData?.channels.find((each: { id: number }) => each.id === id);
    if (!channel?.data || size.width * size.height === 0) return undefined;
    return readPlanes(channel.data, channel.compression, 1, { ...source, ...size })[0];
  };
  const size = sizeOf(layer);
  const isEmpty = size.width * size.height === 0;
  const { width, height } = isEmpty ? { width: 1, height: 1 } : size;
  const blank = (): Samples => new View(width * height);
  const colors = Array.from({ length: source.colorCount }, (_, id) => read(id, layer) ?? blank());
  let alpha = isEmpty ? blank() : read(TRANSPARENCY, layer);
  const { mask, left = 0, top = 0 } = layer;
  if (mask && !mask.disabled) {
    const [cover, bounds] = [read(MASK, mask), sizeOf(mask)];
    const outside = ((mask.defaultColor ?? 255) / 255) * white;
    alpha = (alpha ?? blank().fill(white)).map((value, at) => {
      const x = left + (at % width) - (mask.left ?? 0);
      const y = top + Math.floor(at / width) - (mask.top ?? 0);
      const inside = x >= 0 && x < bounds.width ? cover?.[y * bounds.width + x] : undefined;
      return (value * (inside ?? outside)) / white;
    });
  }
  return {
    width,
    height,
    colors: source.isLab ? labToSrgb(colors, source.sampleType) : colors,
    alpha,
  };
}
