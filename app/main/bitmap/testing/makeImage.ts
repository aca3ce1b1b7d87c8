import sharp from 'sharp';

/** A pipeline over raw 8-bit pixels, for making test files. */
export function makeImage(width: number, height: number, samples: ArrayLike<number>) {
  const channels = (samples.length / width / height) as 1 | 2 | 3 | 4;
  return sharp(Uint8Array.from(samples), { raw: { width, height, channels } });
}

/** Busy enough that most of its file is pixel data. */
export function busyImage(side = 96) {
  const samples = Array.from({ length: side * side * 3 }, (_, at) => (at * at) % 251);
  return makeImage(side, side, samples);
}
