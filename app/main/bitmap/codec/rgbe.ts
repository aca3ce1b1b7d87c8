import { type Raster, samplesOf } from '../pixels/Raster';

/** What one step of a mantissa is worth, by exponent byte. */
export const RGBE_STEPS = Float64Array.from({ length: 256 }, (_, byte) =>
  byte === 0 ? 0 : 2 ** (byte - 136),
);

const BRIGHTEST = 255 * 2 ** 119;

/** Float samples as three mantissas and a shared exponent. Alpha and negative light are dropped. */
export function toRgbe(raster: Raster): Uint8Array {
  const { width, height, channels } = raster;
  const floats = samplesOf(raster);
  const rgbe = new Uint8Array(width * height * 4);
  const next = channels < 3 ? 0 : 1;
  const light = (at: number): number => Math.min(Math.max(floats[at] || 0, 0), BRIGHTEST);
  for (let from = 0, to = 0; to < rgbe.length; from += channels, to += 4) {
    const red = light(from);
    const green = light(from + next);
    const blue = light(from + 2 * next);
    // The largest mantissa must still fit a byte when it is rounded.
    const exponent = Math.floor(Math.log2(Math.max(red, green, blue) * (256 / 255.5))) + 129;
    if (exponent < 1) continue;
    const step = RGBE_STEPS[exponent] ?? 1;
    rgbe[to] = Math.round(red / step);
    rgbe[to + 1] = Math.round(green / step);
    rgbe[to + 2] = Math.round(blue / step);
    rgbe[to + 3] = exponent;
  }
  return rgbe;
}
