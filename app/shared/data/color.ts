import { Vector } from './Vector';

export function linearToSrgb(linear: number): number {
  return linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
}

export function srgbToLinear(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}

/** A linear colour as sRGB hex, such as `#D9722B`. */
export function colorToHex(color: Vector): string {
  const bytes = color.map((channel) => linearToSrgb(Math.min(Math.max(channel, 0), 1)) * 255);
  const digits = bytes.toArray().map((byte) => Math.round(byte).toString(16).padStart(2, '0'));
  return `#${digits.join('').toUpperCase()}`;
}

/** Reads three or six sRGB hex digits, with or without `#`. */
export function hexToColor(text: string): Vector | null {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.normalize('NFKC').trim())?.[1];
  if (!digits) return null;
  const rgb = parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return new Vector(rgb >> 16, (rgb >> 8) & 255, rgb & 255).map((byte) => srgbToLinear(byte / 255));
}
