import sharp, { type Metadata, type Sharp } from 'sharp';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import type { ImageFacts } from '../codecJobs';
import { IMAGE_FORMATS, type ImageFormat, sniffImageFormat } from '../imageFormats';
import { checkPixelLimit } from '../pixelLimit';

/** A file whose header has been read and accepted. */
export interface OpenImage {
  readonly format: ImageFormat;
  readonly header: Metadata;
  /** A new pipeline that yields upright pixels. */
  read(options: { readonly ignoreIcc: boolean }): Sharp;
}

/** Runs work on an image file, and turns whatever libvips throws into a cause in plain words. */
export async function withImage<Result>(
  bytes: Uint8Array,
  work: (image: OpenImage) => Promise<Result>,
): Promise<Result> {
  if (bytes.length === 0) throw new PlinthError('damaged', 'the file is empty');
  const format = sniffImageFormat(bytes);
  if (!format) {
    const names = Object.values(IMAGE_FORMATS).map(({ name }) => name);
    throw new PlinthError(
      'wrong-format',
      `it is not a kind of image that Plinth reads (${names.join(', ')})`,
    );
  }
  // Cameras and old programs write files that draw warnings and are sound all the same.
  const read: OpenImage['read'] = ({ ignoreIcc }) =>
    sharp(bytes, { failOn: 'error', limitInputPixels: false, autoOrient: true, ignoreIcc });
  try {
    const header = await read({ ignoreIcc: true }).metadata();
    checkPixelLimit(header.width, header.height);
    return await work({ format, header, read });
  } catch (error) {
    if (error instanceof PlinthError) throw error;
    const detail = messageOf(error)
      .split('\n')[0]
      ?.replace(/[\s:]+$/, '');
    throw new PlinthError(
      'damaged',
      `the ${IMAGE_FORMATS[format].name} data is cut short or damaged (${detail ?? ''})`,
    );
  }
}

export async function inspect(image: OpenImage): Promise<ImageFacts> {
  const { autoOrient, hasAlpha } = image.header;
  const { width, height } = autoOrient;
  // Every row is decoded, and almost nothing is kept.
  await image.read({ ignoreIcc: true }).resize(1, height, { fit: 'fill' }).raw().toBuffer();
  return { width, height, hasAlpha, format: image.format };
}
