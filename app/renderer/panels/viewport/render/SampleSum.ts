import { linearToSrgb, srgbToLinear } from '../../../../shared/data/color';

const LIGHT_OF_BYTE = Float32Array.from({ length: 256 }, (_, byte) => srgbToLinear(byte / 255));
const LARGEST_HALF = 65504;

/** Averages the light of pictures as WebGL reads them: premultiplied RGBA, rows from the bottom. */
export class SampleSum {
  private readonly sums: Float32Array;
  private count = 0;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.sums = new Float32Array(width * height * 4);
  }

  /** Bytes are sRGB, and floats are linear. */
  add(rgba: Uint8Array | Float32Array): void {
    const { sums } = this;
    this.count++;
    if (rgba instanceof Float32Array) {
      // One sample that overflowed, or is not a number, must not spoil its pixel.
      for (let at = 0; at < sums.length; at++)
        sums[at] = (sums[at] ?? 0) + (Math.min(rgba[at] ?? 0, LARGEST_HALF) || 0);
      return;
    }
    for (let at = 0; at < sums.length; at += 4) {
      const alpha = (rgba[at + 3] ?? 0) / 255;
      if (alpha === 0) continue;
      for (let part = at; part < at + 3; part++) {
        const byte = Math.min(Math.round((rgba[part] ?? 0) / alpha), 255);
        sums[part] = (sums[part] ?? 0) + (LIGHT_OF_BYTE[byte] ?? 0) * alpha;
      }
      sums[at + 3] = (sums[at + 3] ?? 0) + alpha;
    }
  }

  /** Linear light times `gain`, with straight alpha, rows from the top. */
  toFloats(gain = 1): Float32Array {
    const { sums, width, height } = this;
    const rgba = new Float32Array(sums.length);
    for (let row = 0, to = 0; row < height; row++) {
      let from = (height - 1 - row) * width * 4;
      for (let column = 0; column < width; column++, from += 4, to += 4) {
        const alpha = sums[from + 3] ?? 0;
        if (alpha === 0) continue;
        for (let part = 0; part < 3; part++)
          rgba[to + part] = ((sums[from + part] ?? 0) * gain) / alpha;
        rgba[to + 3] = alpha / this.count;
      }
    }
    return rgba;
  }

  /** Likewise in sRGB. */
  toBytes(): Uint8Array {
    const floats = this.toFloats();
    const rgba = new Uint8ClampedArray(floats.length);
    for (let at = 0; at < floats.length; at++)
      rgba[at] = 255 * (at % 4 === 3 ? (floats[at] ?? 0) : linearToSrgb(floats[at] ?? 0));
    return new Uint8Array(rgba.buffer);
  }
}
