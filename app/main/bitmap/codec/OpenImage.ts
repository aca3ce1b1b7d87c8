import sharp, { type Metadata, type Sharp } from 'sharp';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import { IMAGE_FORMATS, type ImageFormat, sniffImageFormat } from '../imageFormats';
import { checkPixelLimit } from '../pixels/pixelLimit';
import type { RasterFile } from './RasterFile';
import { svgAsUtf8 } from './svgAsUtf8';

/** A file whose header has been read and accepted. */
export type OpenImage = SharpImage | (RasterFile & { readonly format: ImageFormat });

export interface SharpImage {
  readonly format: ImageFormat;
  readonly header: Metadata;
  /** A new pipeline that yields upright pixels. */
  read(options: { readonly ignoreIcc: boolean }): Sharp;
}

/** Loaded on demand, so that the process starts fast for the common formats. */
const OPENERS: Partial<Record<ImageFormat, () => Promise<(file: Buffer) => RasterFile>>> = {
  tga: async () => (await import('./tga')).openTga,
  bmp: async () => (await import('./bmp')).openBmp,
  hdr: async () => (await import('./hdr')).openHdr,
  exr: async () => (await import('./exr/openExr')).openExr,
  psd: async () => (await import('./psd/openPsd')).openPsd,
};

/**
 * Runs work on an image file, and turns whatever a decoder throws into a cause in plain words.
 * With `path`, sharp reads from there, and `bytes` need only tell the format.
 */
export async function withImage<Result>(
  bytes: Uint8Array,
  work: (image: OpenImage) => Promise<Result>,
  path?: string,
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
  const read: SharpImage['read'] = ({ ignoreIcc }) =>
    sharp(format === 'svg' ? svgAsUtf8(bytes) : (path ?? bytes), {
      failOn: 'error',
      limitInputPixels: false,
      autoOrient: true,
      ignoreIcc,
    });
  const open = await OPENERS[format]?.();
  try {
    if (open)
      return await work({
        format,
        ...open(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
      });
    const header = await read({ ignoreIcc: true }).metadata();
    checkPixelLimit(header.width, header.height);
    return await work({ format, header, read });
  } catch (error) {
    if (error instanceof PlinthError) throw error;
    const isPastEnd = error instanceof RangeError && /bounds|out of range/.test(error.message);
    const detail = (isPastEnd ? 'it ends too early' : messageOf(error))
      .split('\n')[0]
      ?.replace(/[\s:]+$/, '');
    throw new PlinthError(
      'damaged',
      `the ${IMAGE_FORMATS[format].name} data is cut short or damaged (${detail ?? ''})`,
    );
  }
}
