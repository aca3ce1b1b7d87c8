import { type Layer, type Psd, readPsd } from 'ag-psd';
import type { ImageLayer } from '../codecJobs';
import { checkPixelLimit } from '../../pixels/pixelLimit';
import { SAMPLE_TYPES, type Samples } from '../../pixels/Raster';
import { type RasterFile, requireLength, unsupported } from '../RasterFile';
import { flattenLayers } from './flattenLayers';
import { joinPlanes, type Planes, type PsdDocument } from './joinPlanes';
import { labNeutralOf, labToSrgb } from './labToSrgb';
import { readLayerPlanes } from './readLayerPlanes';
import { readPlanes } from './readPlanes';

const [GREY, RGB, DUOTONE, LAB] = [1, 3, 8, 9];
/** By colour mode: bitmap, grey, indexed, RGB, CMYK. */
const COLOR_COUNTS = [1, 1, 1, 3, 4];
const MODE_AT = 24;
const HEADER_BYTES = 26;
const ICC_RESOURCE = 1039;

/** ag-psd reads the structure. Its pixels would come as RGBA, with CMYK converted by no profile. */
export function openPsd(file: Buffer): RasterFile {
  const size = [file.readUInt32BE(18), file.readUInt32BE(14)] as const;
  if (size.includes(0)) throw new Error('it has no pixels');
  checkPixelLimit(...size);
  const bits = file.readUInt16BE(22);
  const mode = file.readUInt16BE(MODE_AT);
  // ag-psd refuses these two modes, which are laid out as grey and RGB are.
  const layout = mode === DUOTONE ? GREY : mode === LAB ? RGB : mode;
  const colorCount = COLOR_COUNTS[layout];
  if (!colorCount) throw unsupported('PSD files in multichannel mode');
  const profile = mode === layout ? readProfile(file) : null;
  const psd = readPsd(mode === layout ? file : withMode(file, layout), {
    useRawData: true,
    useRawThumbnail: true,
    skipThumbnail: true,
    skipLinkedFilesData: true,
  });
  const sampleType = bits === 32 ? 'float32' : bits === 16 ? 'uint16' : 'uint8';
  const source: PsdDocument = {
    psd,
    bits,
    sampleType,
    colorCount,
    profile,
    isLab: mode === LAB,
    isLarge: file[5] === 2,
  };
  const entries = listLayers(psd);
  return {
    layers: entries.map(({ layer, parent }): ImageLayer => ({
      name: layer.name ?? '',
      parent,
      isFolder: layer.children !== undefined,
      x: layer.left ?? 0,
      y: layer.top ?? 0,
      opacity: layer.opacity ?? 1,
      blendMode: layer.blendMode ?? 'normal',
      isVisible: !layer.hidden,
    })),
    decode: (index) => {
      const layer = entries[index ?? -1]?.layer;
      return joinPlanes(source, layer ? readLayerPlanes(source, layer) : readMerged(source));
    },
  };
}

function withMode(file: Buffer, mode: number): Buffer {
  const copy = Buffer.from(file);
  copy.writeUInt16BE(mode, MODE_AT);
  return copy;
}

interface Entry {
  readonly layer: Layer;
  readonly parent: number | null;
}

function listLayers(psd: Psd): Entry[] {
  const entries: Entry[] = [];
  const childrenOf = ({ children = [] }: Psd | Layer, parent: number | null): Entry[] =>
    children.map((layer) => ({ layer, parent })).reverse();
  const pending = childrenOf(psd, null);
  for (let entry = pending.pop(); entry; entry = pending.pop())
    pending.push(...childrenOf(entry.layer, entries.push(entry) - 1));
  return entries;
}

function readMerged(source: PsdDocument): Planes {
  const { psd, colorCount } = source;
  const { width, height, channels = colorCount, rawCompositeData: data, imageResources } = psd;
  if (!data || data.length < 2) throw new Error('it ends before its merged image');
  const planes = readPlanes(data.subarray(2), data[1] ?? 0, channels, { ...source, width, height });
  // An extra channel that has a name is a saved selection, unless the layers say otherwise.
  const names = imageResources?.alphaChannelNames ?? [];
  const isTransparent =
    psd.rawCompositeDataInfo?.globalAlpha ||
    names[0] === 'Transparency' ||
    channels - colorCount > names.length;
  const alpha = isTransparent ? planes[colorCount] : undefined;
  if (imageResources?.versionInfo?.hasRealMergedData === false && psd.children?.length)
    return flattenLayers(source, alpha !== undefined);
  const stored = planes.slice(0, colorCount);
  const colors = alpha && !psd.palette ? removeWhite(source, stored, alpha) : stored;
  return {
    width,
    height,
    colors: source.isLab ? labToSrgb(colors, source.sampleType) : colors,
    alpha,
  };
}

/** Photoshop stores the merged image blended with white. ImageMagick does not. */
function removeWhite(
  { sampleType, isLab }: PsdDocument,
  colors: readonly Samples[],
  alpha: Samples,
): Samples[] {
  const { white } = SAMPLE_TYPES[sampleType];
  // A blended pixel is at least as light as the white that shows through it.
  const isTooDark = (value: number, at: number): boolean => {
    const cover = alpha[at] ?? 0;
    return cover > 0 && value + cover < 0.9 * white;
  };
  if (colors.slice(0, isLab ? 1 : undefined).some((plane) => plane.some(isTooDark)))
    return [...colors];
  return colors.map((plane, channel) => {
    const paper = isLab && channel > 0 ? labNeutralOf(sampleType) : white;
    return plane.map((value, at) => {
      const cover = (alpha[at] ?? 0) / white;
      const color = cover > 0 ? Math.max(paper + (value - paper) / cover, 0) : value;
      return white === 1 ? color : Math.min(Math.round(color), white);
    });
  });
}

function readProfile(file: Buffer): Uint8Array | null {
  const section = HEADER_BYTES + 4 + file.readUInt32BE(HEADER_BYTES);
  const end = section + 4 + file.readUInt32BE(section);
  requireLength(file, end);
  const even = (length: number): number => length + (length % 2);
  for (let at = section + 4; at + 12 <= end;) {
    const start = at + 6 + even(1 + file.readUInt8(at + 6)) + 4;
    const length = file.readUInt32BE(start - 4);
    if (file.readUInt16BE(at + 4) === ICC_RESOURCE) return file.subarray(start, start + length);
    at = start + even(length);
  }
  return null;
}
