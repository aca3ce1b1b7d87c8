import { linearToSrgb, srgbToLinear } from '../data/color';
import { Vector } from '../data/Vector';

/** Hue, saturation and value of the sRGB colour, from 0 to 1. The value of a colour brighter than white is above 1. */
export interface Hsv {
  readonly h: number;
  readonly s: number;
  readonly v: number;
}

/** A grey has no hue and black no saturation; they take `fallback`'s. */
export function colorToHsv(linear: Vector, fallback?: Hsv): Hsv {
  const { x: r, y: g, z: b } = linear.map((channel) => linearToSrgb(Math.max(channel, 0)));
  const v = Math.max(r, g, b);
  const chroma = v - Math.min(r, g, b);
  if (chroma === 0) return { h: fallback?.h ?? 0, s: v === 0 ? (fallback?.s ?? 0) : 0, v };
  const sector = v === r ? (g - b) / chroma : v === g ? (b - r) / chroma + 2 : (r - g) / chroma + 4;
  return { h: ((sector + 6) % 6) / 6, s: chroma / v, v };
}

export function hsvToColor({ h, s, v }: Hsv): Vector {
  return new Vector(5, 3, 1).map((phase) => {
    const sector = (phase + h * 6) % 6;
    return srgbToLinear(v - v * s * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
}
