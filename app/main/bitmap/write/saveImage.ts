import path from 'node:path';
import { Filename } from '../../../shared/data/Filename';
import { PlinthError, withContext } from '../../../shared/PlinthError';
import { runInSlices } from '../../files/pacing/slicedWork';
import { writeFileWhole } from '../../files/disk/writeFileWhole';
import { applySaveBits } from './applySaveBits';
import type { BaseBitmap } from '../BaseBitmap';
import { shareRaster } from '../BitmapContent';
import { SAVEBIT } from '../bitmapIds';
import { codec } from '../codecClient/CodecClient';
import type { ImageFile, LayeredRaster } from '../codec/codecJobs';
import { ColorProfile } from '../color/ColorProfile';
import { toProfile } from '../color/toProfile';
import { hasEmptyAlpha } from '../read/hasEmptyAlpha';
import { IMAGE_FORMATS } from '../imageFormats';
import {
  hasLayers,
  keepsProfile,
  listBitmapLosses,
  listFormatLosses,
  listSaveBitLosses,
} from './listLosses';
import { listPasses } from './listPasses';
import { listPsdLayers } from './listPsdLayers';
import type { MultipassBitmap } from '../layers/MultipassBitmap';
import { convertLines } from '../pixels/copyPixels';
import type { Raster } from '../pixels/Raster';
import { WRITABLE_FORMATS, type WritableFormat } from './writableFormats';

const FORMATS = Object.keys(WRITABLE_FORMATS) as WritableFormat[];

/** PSB is another layout of PSD, which is only read. */
export const WRITABLE_EXTENSIONS = FORMATS.flatMap((key) => IMAGE_FORMATS[key].extensions).filter(
  (ending) => ending !== 'psb',
);

export interface SaveOptions {
  /** By default, the one that the file's ending names. */
  readonly format?: WritableFormat;
  /** From 1 to 100, for JPEG, WebP and AVIF. */
  readonly quality?: number;
  /** Interlaced PNG, or progressive JPEG. */
  readonly isInterlaced?: boolean;
  /** SAVEBIT flags. Without them the file gets all that its format holds. */
  readonly saveBits?: number;
  /** @internal Cancels the save, and leaves the file as it was. */
  readonly signal?: AbortSignal;
}

/** Writes the bitmap, and returns what the file could not keep. */
export async function saveImage(
  bitmap: BaseBitmap,
  filePath: string,
  options: SaveOptions = {},
): Promise<readonly string[]> {
  try {
    const { format = chooseFormat(filePath), quality, isInterlaced, saveBits } = options;
    checkSettings(format, quality);
    let source = shareRaster(bitmap.getRaster());
    checkSize(source, format);
    const keepsLayers =
      (format === 'exr' || format === 'psd') &&
      (saveBits === undefined || SAVEBIT.has(saveBits, SAVEBIT.MULTILAYER));
    const losses = listBitmapLosses(bitmap, keepsLayers);
    if (keepsLayers && hasLayers(bitmap))
      return [...losses, ...(await saveLayers(bitmap, filePath, format, options))];
    source = await withUsableAlpha(source, format, losses);
    const raster = saveBits === undefined ? source : await applySaveBits(source, saveBits);
    const stored = await inStorableProfile(raster, format, options);
    const { bytes } = await codec.run(
      'encode',
      { ...stored, format, quality, isInterlaced },
      options,
    );
    await writeFileWhole(filePath, bytes);
    return [...losses, ...listSaveBitLosses(source, raster), ...listFormatLosses(raster, format)];
  } catch (error) {
    throw withContext(`Cannot write ${path.basename(filePath)}`, error);
  }
}

async function saveLayers(
  image: MultipassBitmap,
  filePath: string,
  format: 'exr' | 'psd',
  options: SaveOptions,
): Promise<string[]> {
  const alphaLosses: string[] = [];
  const store = async (raster: Raster): Promise<Raster> =>
    inStorableProfile(await withUsableAlpha(raster, format, alphaLosses), format, options);
  const write = async <Layer extends Raster>(
    { layers, losses }: { layers: readonly Layer[]; losses: readonly string[] },
    encode: (input: LayeredRaster<Layer>) => Promise<ImageFile>,
  ): Promise<string[]> => {
    const heads: Omit<Layer, 'bytes'>[] = [];
    const pixels: Record<number, Uint8Array> = {};
    for (const layer of layers) {
      const stored = await store(layer);
      // A converted raster leaves out the optional fields that no longer hold.
      const { isPremultiplied, chromaticities } = stored;
      const { bytes, ...head } = { ...layer, ...stored, isPremultiplied, chromaticities };
      pixels[heads.length] = bytes;
      heads.push(head);
    }
    const input = { ...(await store(image.getRaster())), ...pixels, layers: heads };
    await writeFileWhole(filePath, (await encode(input)).bytes);
    return [
      ...new Set([
        ...losses,
        ...alphaLosses,
        ...layers.flatMap((layer) => listFormatLosses(layer, format)),
      ]),
    ];
  };
  const content = image.getLayerContent();
  return format === 'exr'
    ? write(listPasses(content), (input) => codec.run('encodePasses', input, options))
    : write(listPsdLayers(content), (input) => codec.run('encodePsd', input, options));
}

async function withUsableAlpha(
  raster: Raster,
  format: WritableFormat,
  losses: string[],
): Promise<Raster> {
  if (format === 'exr' || !hasEmptyAlpha(raster)) return raster;
  losses.push('The alpha channel is 0 everywhere, and was left out. EXR keeps it.');
  return runInSlices(convertLines(raster, { ...raster, channels: raster.channels < 3 ? 1 : 3 }));
}

/** Readers take a file's RGB floats to be linear, and its integers, without a profile, to be sRGB. */
async function inStorableProfile(
  raster: Raster,
  format: WritableFormat,
  { signal }: SaveOptions,
): Promise<Raster> {
  if (raster.chromaticities && format === 'exr') return raster;
  const isFloat = raster.sampleType === 'float32';
  if (isFloat && raster.channels >= 3 && WRITABLE_FORMATS[format].maxBits === 32)
    return toProfile(raster, ColorProfile.getDefaultLinearRGB(), signal);
  const needsSrgb = raster.iccProfile ? !keepsProfile(raster, format) : !isFloat;
  return needsSrgb ? toProfile(raster, ColorProfile.getDefaultSRGB(), signal) : raster;
}

function checkSettings(format: WritableFormat, quality: number | undefined): void {
  if (!FORMATS.includes(format))
    throw new PlinthError('wrong-format', `the format ${format} is none of ${FORMATS.join(', ')}`);
  if (quality !== undefined && !(Number.isInteger(quality) && quality >= 1 && quality <= 100))
    throw new PlinthError(
      'invalid-argument',
      `the quality is a whole number from 1 to 100, not ${quality}`,
    );
}

function chooseFormat(filePath: string): WritableFormat {
  const suffix = new Filename(filePath).getSuffix();
  const format = FORMATS.find((key) => IMAGE_FORMATS[key].extensions.includes(suffix));
  if (format && WRITABLE_EXTENSIONS.includes(suffix)) return format;
  const endings = WRITABLE_EXTENSIONS.join(', .');
  throw new PlinthError('wrong-format', `an image's name must end in one of .${endings}`);
}

function checkSize({ width, height }: Raster, format: WritableFormat): void {
  if (width === 0) throw new PlinthError('illegal-state', 'the bitmap has no pixels');
  const { maxSide } = WRITABLE_FORMATS[format];
  if (Math.max(width, height) <= maxSide) return;
  throw new PlinthError(
    'limit',
    `${IMAGE_FORMATS[format].name} holds at most ${maxSide} pixels a side, not ${width} x ${height}`,
  );
}
