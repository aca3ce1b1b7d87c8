import * as three from 'three';
import type { Pixels } from '../../../../shared/protocol/pixels';

const LARGEST_HALF = 65504;
/** A mantissa byte counts in 256ths, and its exponent is stored plus 128. */
const SCALES = Float32Array.from({ length: 256 }, (_, exponent) => 2 ** (exponent - 128) / 256);

const toHalf = (value: number): number =>
  three.DataUtils.toHalfFloat(Math.min(value, LARGEST_HALF));

/** From RGBE rows that start at the top to half floats that start at the bottom. */
export function panoramaTexture({ width, height, rgba }: Pixels): three.DataTexture {
  const halves = new Uint16Array(rgba.length).fill(toHalf(1));
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = (height - 1 - y) * width * 4; x < width; x++, from += 4, to += 4) {
      const scale = SCALES[rgba[from + 3] ?? 0] ?? 0;
      for (let part = 0; part < 3; part++)
        halves[to + part] = toHalf((rgba[from + part] ?? 0) * scale);
    }
  }
  const texture = new three.DataTexture(halves, width, height, undefined, three.HalfFloatType);
  return Object.assign(texture, {
    mapping: three.EquirectangularReflectionMapping,
    colorSpace: three.LinearSRGBColorSpace,
    minFilter: three.LinearFilter,
    magFilter: three.LinearFilter,
    wrapS: three.RepeatWrapping,
    needsUpdate: true,
  });
}
