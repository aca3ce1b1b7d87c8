export type WritableFormat =
  'png' | 'jpeg' | 'tiff' | 'webp' | 'avif' | 'tga' | 'bmp' | 'hdr' | 'exr' | 'psd';

/** What each format can hold, as it is written here. */
export const WRITABLE_FORMATS = {
  png: { maxBits: 16, hasAlpha: true, hasGrey: true, maxSide: Infinity },
  jpeg: { maxBits: 8, hasAlpha: false, hasGrey: true, maxSide: 65500 },
  tiff: { maxBits: 32, hasAlpha: true, hasGrey: true, maxSide: Infinity },
  webp: { maxBits: 8, hasAlpha: true, hasGrey: false, maxSide: 16383 },
  avif: { maxBits: 12, hasAlpha: true, hasGrey: false, maxSide: 16384 },
  tga: { maxBits: 8, hasAlpha: true, hasGrey: true, maxSide: 65535 },
  bmp: { maxBits: 8, hasAlpha: true, hasGrey: false, maxSide: Infinity },
  hdr: { maxBits: 32, hasAlpha: false, hasGrey: false, maxSide: Infinity },
  exr: { maxBits: 32, hasAlpha: true, hasGrey: true, maxSide: Infinity },
  psd: { maxBits: 8, hasAlpha: true, hasGrey: false, maxSide: 30000 },
} as const satisfies Record<WritableFormat, unknown>;
