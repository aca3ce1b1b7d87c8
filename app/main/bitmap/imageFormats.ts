export type ImageFormat =
  'png' | 'jpeg' | 'tiff' | 'webp' | 'avif' | 'gif' | 'svg' | 'bmp' | 'hdr' | 'exr' | 'psd' | 'tga';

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
  bmp: {
    name: 'BMP',
    extensions: ['bmp', 'dib'],
    magic: /^BM.{12}[\x0c\x10\x28\x34\x38\x40\x6c\x7c]\0\0\0/s,
  },
  hdr: {
    name: 'Radiance HDR',
    extensions: ['hdr', 'rgbe'],
    magic: /^#\?(RADIANCE|RGBE|\S*\r?\n([^\n]+\n)*FORMAT=32-bit_rle)/,
  },
  exr: { name: 'OpenEXR', extensions: ['exr'], magic: /^v\/1\x01/ },
  psd: { name: 'PSD', extensions: ['psd', 'psb'], magic: /^8BPS\0[\x01\x02]/ },
  // TGA has no signature, so it comes last: a known type, a size, and a depth that suits the type.
  tga: {
    name: 'TGA',
    extensions: ['tga'],
    magic:
      /^.(\x01[\x01\x09].{4}[\x0f\x10\x18\x20]|[\0\x01][\x02\x03\x0a\x0b].{5}).{4}(?!\0\0)..(?!\0\0)..[\x08\x0f\x10\x18\x20][\0-\x3f]/s,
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
  // UTF-16, whose markup is ASCII between zeros.
  if (/^(\xff\xfe|\xfe\xff)/.test(start))
    return IMAGE_FORMATS.svg.magic.test(start.slice(2).replaceAll('\0', '')) ? 'svg' : undefined;
  return FORMAT_KEYS.find((format) => IMAGE_FORMATS[format].magic.test(start));
}

export function mayHaveLayers(bytes: Uint8Array): boolean {
  const format = sniffImageFormat(bytes);
  return format === 'exr' || format === 'psd';
}

/** Looks at the first bytes only; `inspectImage` proves the rest. */
export function looksLikeImage(bytes: Uint8Array): boolean {
  return sniffImageFormat(bytes) !== undefined;
}
