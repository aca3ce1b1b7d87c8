export type ImageFormat = 'png' | 'jpeg' | 'tiff' | 'webp' | 'avif' | 'gif' | 'svg';

interface ImageFormatInfo {
  readonly name: string;
  readonly extensions: readonly string[];
  /** Tests the first bytes, read as Latin-1. */
  readonly magic: RegExp;
}

/* eslint-disable no-control-regex -- Magic numbers are bytes. */
export const IMAGE_FORMATS: Readonly<Record<ImageFormat, ImageFormatInfo>> = {
  png: { name: 'PNG', extensions: ['png'], magic: /^\x89PNG\r\n\x1a\n/ },
  jpeg: { name: 'JPEG', extensions: ['jpg', 'jpeg', 'jpe', 'jfif'], magic: /^\xff\xd8\xff/ },
  tiff: { name: 'TIFF', extensions: ['tif', 'tiff'], magic: /^(II[*+]\0|MM\0[*+])/ },
  webp: { name: 'WebP', extensions: ['webp'], magic: /^RIFF.{4}WEBP/s },
  avif: { name: 'AVIF', extensions: ['avif'], magic: /^.{4}ftyp(.{4}){0,12}avi[fs]/s },
  gif: { name: 'GIF', extensions: ['gif'], magic: /^GIF8[79]a/ },
  svg: {
    name: 'SVG',
    extensions: ['svg'],
    magic: /^(\xef\xbb\xbf)?\s*(<[?!](?!doctype html).*?)?<svg[\s>]/is,
  },
};
/* eslint-enable no-control-regex */

/** Room for the declaration and comments that come before an SVG's first element. */
const SNIFFED_BYTES = 4096;

const FORMAT_KEYS = Object.keys(IMAGE_FORMATS) as ImageFormat[];

/** The endings of the files that can be read: lower case, without dots. */
export const IMAGE_EXTENSIONS: readonly string[] = FORMAT_KEYS.flatMap(
  (format) => IMAGE_FORMATS[format].extensions,
);

export function sniffImageFormat(bytes: Uint8Array): ImageFormat | undefined {
  const start = Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString('latin1');
  return FORMAT_KEYS.find((format) => IMAGE_FORMATS[format].magic.test(start));
}

/** Looks at the first bytes only; `inspectImage` proves the rest. */
export function looksLikeImage(bytes: Uint8Array): boolean {
  return sniffImageFormat(bytes) !== undefined;
}
