import sharp, { type Sharp } from 'sharp';

const TILE = 1024;
const GREY = 128;

/** Broad colour, finer detail and grain, so that it packs about as badly as a camera's picture. */
export async function photograph(width: number, height: number): Promise<() => Sharp> {
  const colors = await noise(64, 60, width, height);
  const detail = await noise(TILE / 4, 14, TILE, TILE);
  const grain = await noise(TILE, 3, TILE, TILE);
  const samples = new Uint8ClampedArray(colors.buffer, colors.byteOffset, colors.length);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width * 3; x++) {
      const from = (y % TILE) * TILE * 3 + (x % (TILE * 3));
      samples[to++] += detail[from] + grain[from] - 2 * GREY;
    }
  }
  return () => sharp(colors, { raw: { width, height, channels: 3 } });
}

/** A square of random cells, stretched to the size. */
async function noise(cells: number, sigma: number, width: number, height: number): Promise<Buffer> {
  const raw = { width: cells, height: cells, channels: 3 } as const;
  const gaussian = { type: 'gaussian', mean: GREY, sigma } as const;
  const square = await sharp({ create: { ...raw, background: 'black', noise: gaussian } })
    .raw()
    .toBuffer();
  return sharp(square, { raw }).resize(width, height, { fit: 'fill' }).raw().toBuffer();
}
