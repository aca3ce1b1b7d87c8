import { setImmediate } from 'node:timers/promises';
import { hasAlpha, type Raster, SAMPLE_TYPES, samplesOf } from '../../bitmap/pixels/Raster';

/** The image, then copies of half the size each, down to one pixel. */
export type Pyramid = readonly [Raster, ...Raster[]];

/** A few milliseconds of work. */
const PIXELS_AT_ONCE = 2 ** 17;

/** Works in slices, so that main keeps answering. */
export async function buildPyramid(
  raster: Raster,
  signal: AbortSignal,
  report: (shareDone: number) => void,
): Promise<Pyramid> {
  const levels: [Raster, ...Raster[]] = [raster];
  for (let from = raster; from.width > 1 || from.height > 1;) {
    const [width, height] = [Math.ceil(from.width / 2), Math.ceil(from.height / 2)];
    const pixelBytes = (from.channels * SAMPLE_TYPES[from.sampleType].bits) / 8;
    const to = { ...from, width, height, bytes: new Uint8Array(width * height * pixelBytes) };
    const rows = Math.ceil(PIXELS_AT_ONCE / width);
    for (let top = 0; top < height; top += rows) {
      (hasAlpha(from) ? halveByAlpha : halveOpaque)(from, to, top, Math.min(top + rows, height));
      // Each level is a quarter of the work of the one before.
      report(1 - (1 - (0.75 * top) / height) / 4 ** (levels.length - 1));
      await setImmediate();
      signal.throwIfAborted();
    }
    levels.push(to);
    from = to;
  }
  return levels;
}

function halveOpaque(from: Raster, to: Raster, top: number, bottom: number): void {
  const [source, target] = [samplesOf(from), samplesOf(to)];
  const { width, channels } = from;
  const rounding = from.sampleType === 'float32' ? 0 : 0.5;
  for (let y = top, out = top * to.width * channels; y < bottom; y++) {
    const down = 2 * y + 1 < from.height ? width * channels : 0;
    for (let x = 0; x < width; x += 2) {
      const right = x + 1 < width ? channels : 0;
      const first = (2 * y * width + x) * channels;
      for (let at = first; at < first + channels; at++) {
        const upper = (source[at] ?? 0) + (source[at + right] ?? 0);
        const lower = (source[at + down] ?? 0) + (source[at + down + right] ?? 0);
        target[out++] = (upper + lower) * 0.25 + rounding;
      }
    }
  }
}

function halveByAlpha(from: Raster, to: Raster, top: number, bottom: number): void {
  const [source, target] = [samplesOf(from), samplesOf(to)];
  const { channels } = from;
  const colors = channels - 1;
  const rounding = from.sampleType === 'float32' ? 0 : 0.5;
  for (let y = top; y < bottom; y++) {
    const down = 2 * y + 1 < from.height ? from.width * channels : 0;
    for (let x = 0; x < to.width; x++) {
      const right = 2 * x + 1 < from.width ? channels : 0;
      const first = (2 * y * from.width + 2 * x) * channels;
      const out = (y * to.width + x) * channels;
      let w0 = source[first + colors] ?? 0;
      let w1 = source[first + colors + right] ?? 0;
      let w2 = source[first + colors + down] ?? 0;
      let w3 = source[first + colors + down + right] ?? 0;
      target[out + colors] = (w0 + w1 + w2 + w3) / 4 + rounding;
      // Hidden colour must not bleed into an edge, but is kept where it is all there is.
      if (from.isPremultiplied || w0 + w1 + w2 + w3 <= 0) w0 = w1 = w2 = w3 = 1;
      const total = w0 + w1 + w2 + w3;
      for (let channel = 0; channel < colors; channel++) {
        const at = first + channel;
        const upper = w0 * (source[at] ?? 0) + w1 * (source[at + right] ?? 0);
        const lower = w2 * (source[at + down] ?? 0) + w3 * (source[at + down + right] ?? 0);
        target[out + channel] = (upper + lower) / total + rounding;
      }
    }
  }
}
