import path from 'node:path';
import { Filename } from '../../shared/data/Filename';
import { PlinthError, withContext } from '../../shared/PlinthError';
import { writeFileWhole } from '../files/writeFileWhole';
import type { BaseBitmap } from './BaseBitmap';
import { codec } from './CodecClient';
import { IMAGE_FORMATS } from './imageFormats';
import { hasAlpha, type Raster } from './Raster';
import { WRITABLE_FORMATS, type WritableFormat } from './writableFormats';

const FORMATS = Object.keys(WRITABLE_FORMATS) as WritableFormat[];

export const WRITABLE_EXTENSIONS = FORMATS.flatMap((key) => IMAGE_FORMATS[key].extensions);

/** Writes the bitmap in the format that the file's ending names, and returns what that format could not keep. */
export async function saveImage(bitmap: BaseBitmap, filePath: string): Promise<readonly string[]> {
  try {
    const format = chooseFormat(filePath);
    const raster = bitmap.getRaster();
    checkSize(raster, format);
    const { bytes } = await codec.run('encode', { ...raster, format });
    await writeFileWhole(filePath, bytes);
    return listLosses(raster, format);
  } catch (error) {
    throw withContext(`Cannot write ${path.basename(filePath)}`, error);
  }
}

function chooseFormat(filePath: string): WritableFormat {
  const suffix = new Filename(filePath).getSuffix();
  const format = FORMATS.find((key) => IMAGE_FORMATS[key].extensions.includes(suffix));
  if (format) return format;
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

function listLosses(raster: Raster, format: WritableFormat): string[] {
  const { name } = IMAGE_FORMATS[format];
  const holds = WRITABLE_FORMATS[format];
  const losses: string[] = [];
  if (raster.sampleType === 'float32' && holds.maxBits < 32) {
    losses.push(
      `${name} holds no float samples: they were clipped to 0..1 and cut to ${holds.maxBits} bits a channel. TIFF keeps them.`,
    );
  } else if (raster.bitsPerChannel > holds.maxBits) {
    losses.push(
      `The depth was cut from ${raster.bitsPerChannel} to ${holds.maxBits} bits a channel, the most that ${name} holds. PNG and TIFF keep it.`,
    );
  }
  if (hasAlpha(raster) && !holds.hasAlpha)
    losses.push(`${name} holds no alpha: the alpha channel was dropped. PNG keeps it.`);
  return losses;
}
