import { BaseBitmap } from '../BaseBitmap';

/** Red, green, blue and alpha, rounded but not clamped. */
export function rgbaAt(bitmap, x = 0, y = 0) {
  return [...bitmap.getPixelDirect(x, y).toArray(), bitmap.getAlphaPixel(x, y)].map(Math.round);
}

/** The red of each pixel, by row. */
export function redsOf(bitmap) {
  return Array.from({ length: bitmap.getBh() }, (_, y) =>
    Array.from({ length: bitmap.getBw() }, (_, x) => rgbaAt(bitmap, x, y)[0]),
  );
}

export function greys(rows, mode = 'RGB') {
  const bitmap = new BaseBitmap().init(rows[0].length, rows.length, mode);
  rows.forEach((row, y) => row.forEach((grey, x) => bitmap.setPixel(x, y, grey, grey, grey)));
  return bitmap;
}

export function paint(bitmap, [red, green, blue, alpha = 255]) {
  bitmap.clear(red, green, blue);
  if (!bitmap.hasAlpha()) return bitmap;
  const mask = new BaseBitmap().init(bitmap.getBw(), bitmap.getBh(), 'GRAYf');
  mask.clear(alpha, alpha, alpha);
  bitmap.setChannelNum(0, mask);
  return bitmap;
}

export function onePixel(mode, rgba) {
  return paint(new BaseBitmap().init(1, 1, mode), rgba);
}
