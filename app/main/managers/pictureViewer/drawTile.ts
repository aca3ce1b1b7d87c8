import { linearToSrgb } from '../../../shared/data/color';
import { type Look, TILE_SIZE, type TilePlace } from '../../../shared/protocol/pictureMessages';
import type { Pixels } from '../../../shared/protocol/pixels';
import { hasEmptyAlpha } from '../../bitmap/read/hasEmptyAlpha';
import type { Pyramid } from './buildPyramid';
import { readTile } from './readTile';

const SOURCES = {
  rgba: [0, 1, 2],
  rgb: [0, 1, 2],
  red: [0, 0, 0],
  green: [1, 1, 1],
  blue: [2, 2, 2],
  alpha: [3, 3, 3],
} as const;

const BYTE_OF_LIGHT = Uint8ClampedArray.from(
  { length: 65536 },
  (_, step) => linearToSrgb(step / 65535) * 255,
);
/** Keeps infinite samples from turning the filmic curve's quotient into NaN. */
const BRIGHTEST = 1e6;

const encode = (light: number): number =>
  BYTE_OF_LIGHT[(Math.min(light, 1) * 65535 + 0.5) | 0] ?? 0;

const TRANSFORMS: Readonly<Record<Look['transform'], (value: number) => number>> = {
  standard: encode,
  // Narkowicz's fit of the ACES curve.
  filmic: (light) => {
    const x = Math.min(Math.max(light * 0.6, 0), BRIGHTEST);
    return encode((x * (2.51 * x + 0.03)) / (x * (2.43 * x + 0.59) + 0.14));
  },
  raw: (value) => value * 255,
};

/** One tile for the screen: of a picture, or of how far it differs from `minus`. */
export async function drawTile(
  pyramid: Pyramid,
  minus: Pyramid | null,
  place: TilePlace,
  { channel, exposure, transform }: Look,
): Promise<Pixels> {
  const isRaw = transform === 'raw' || channel === 'alpha';
  const { width, height, values } = await readTile(pyramid, place, isRaw);
  if (minus) {
    const other = (await readTile(minus, place, isRaw)).values;
    for (let at = 0; at < values.length; at++)
      values[at] = Math.abs((values[at] ?? 0) - (other[at] ?? 0));
  }
  const toByte = TRANSFORMS[isRaw ? 'raw' : transform];
  const [red, green, blue] = SOURCES[channel];
  const isOpaque = channel !== 'rgba' || minus !== null || showsOpaque(pyramid);
  const isMultiplied = !isOpaque && pyramid[0].isPremultiplied;
  const brightness = 2 ** exposure;
  const rgba = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = y * TILE_SIZE * 4; x < width; x++, from += 4, to += 4) {
      const alpha = isOpaque ? 1 : (values[from + 3] ?? 0);
      const gain = isMultiplied && alpha > 0 ? brightness / alpha : brightness;
      rgba[to] = toByte((values[from + red] ?? 0) * gain);
      rgba[to + 1] = toByte((values[from + green] ?? 0) * gain);
      rgba[to + 2] = toByte((values[from + blue] ?? 0) * gain);
      rgba[to + 3] = alpha * 255;
    }
  }
  return { width, height, rgba: new Uint8Array(rgba.buffer) };
}

const opaquePyramids = new WeakMap<Pyramid, boolean>();

function showsOpaque(pyramid: Pyramid): boolean {
  const isOpaque = opaquePyramids.get(pyramid) ?? hasEmptyAlpha(pyramid[0]);
  opaquePyramids.set(pyramid, isOpaque);
  return isOpaque;
}
