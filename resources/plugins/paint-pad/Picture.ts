import { BaseBitmap, colorToHex, type Vector } from 'plinth';

export const SIDE = 512;

/** A round touch of the brush, in the picture's pixels. */
export interface Dab {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export function blankPicture(): BaseBitmap {
  const picture = new BaseBitmap().init(SIDE, SIDE);
  picture.clear(255, 255, 255);
  return picture;
}

/** The image stretched over a blank picture. */
export function pictureOf(image: BaseBitmap): BaseBitmap {
  const picture = blankPicture();
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      const [u, v] = [
        Math.floor((x * image.getBw()) / SIDE),
        Math.floor((y * image.getBh()) / SIDE),
      ];
      const color = image.getPixel(u, v);
      blend(picture, x, y, [color.x, color.y, color.z], image.getAlphaPixel(u, v) / 255);
    }
  }
  return picture;
}

/** A line whose width goes from that of one dab to that of the next. */
export function paintLine(picture: BaseBitmap, from: Dab, to: Dab, color: Vector): void {
  // Colours are linear, and the picture's bytes are sRGB.
  const hex = parseInt(colorToHex(color).slice(1), 16);
  const rgb = [hex >> 16, (hex >> 8) & 255, hex & 255] as const;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const reach = Math.max(from.radius, to.radius) + 1;
  const first = (a: number, b: number) => Math.max(Math.floor(Math.min(a, b) - reach), 0);
  const end = (a: number, b: number) => Math.min(Math.max(a, b) + reach, SIDE);
  for (let y = first(from.y, to.y); y < end(from.y, to.y); y++) {
    for (let x = first(from.x, to.x); x < end(from.x, to.x); x++) {
      const [px, py] = [x + 0.5 - from.x, y + 0.5 - from.y];
      const along = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1));
      const radius = from.radius + (to.radius - from.radius) * along;
      const cover = clamp(radius + 0.5 - Math.hypot(px - dx * along, py - dy * along));
      if (cover > 0) blend(picture, x, y, rgb, cover);
    }
  }
}

function blend(
  picture: BaseBitmap,
  x: number,
  y: number,
  [red, green, blue]: readonly [number, number, number],
  cover: number,
): void {
  const old = picture.getPixel(x, y);
  const mix = (under: number, over: number) => under + (over - under) * cover;
  picture.setPixel(x, y, mix(old.x, red), mix(old.y, green), mix(old.z, blue));
}

function clamp(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}
