import { linearToSrgb, srgbToLinear } from '../../shared/data/color';
import { Vector } from '../../shared/data/Vector';

/** Hue, saturation and value of the sRGB colour, each from 0 to 1. */
export interface Hsv {
  readonly h: number;
  readonly s: number;
  readonly v: number;
}

export function colorToHsv(linear: Vector): Hsv {
  const {
    x: r,
    y: g,
    z: b,
  } = linear.map((channel) => linearToSrgb(Math.min(Math.max(channel, 0), 1)));
  const v = Math.max(r, g, b);
  const chroma = v - Math.min(r, g, b);
  if (chroma === 0) return { h: 0, s: 0, v };
  const sector = v === r ? (g - b) / chroma : v === g ? (b - r) / chroma + 2 : (r - g) / chroma + 4;
  return { h: ((sector + 6) % 6) / 6, s: chroma / v, v };
}

export function hsvToColor({ h, s, v }: Hsv): Vector {
  return new Vector(5, 3, 1).map((phase) => {
    const sector = (phase + h * 6) % 6;
    return srgbToLinear(v - v * s * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
}
