/** Averages pictures as WebGL reads them: premultiplied RGBA, rows from the bottom. */
export class SampleSum {
  private readonly sums: Uint32Array;
  private count = 0;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.sums = new Uint32Array(width * height * 4);
  }

  add(rgba: Uint8Array): void {
    const { sums } = this;
    for (let at = 0; at < sums.length; at++) sums[at] = (sums[at] ?? 0) + (rgba[at] ?? 0);
    this.count++;
  }

  /** Straight alpha, rows from the top. */
  average(): Uint8Array {
    const { sums, width, height } = this;
    const rgba = new Uint8ClampedArray(sums.length);
    for (let row = 0, to = 0; row < height; row++) {
      let from = (height - 1 - row) * width * 4;
      for (let column = 0; column < width; column++, from += 4, to += 4) {
        const alpha = sums[from + 3] ?? 0;
        if (alpha === 0) continue;
        for (let part = 0; part < 3; part++)
          rgba[to + part] = ((sums[from + part] ?? 0) * 255) / alpha;
        rgba[to + 3] = alpha / this.count;
      }
    }
    return new Uint8Array(rgba.buffer);
  }
}
