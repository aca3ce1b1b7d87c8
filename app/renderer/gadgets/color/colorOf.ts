import { colorToHex } from '../../../shared/data/color';
import type { Plain } from '../../../shared/data/Plain';
import { Vector } from '../../../shared/data/Vector';
import { ColorA } from '../../../shared/types/ColorA';

/** The value of a colour parameter, which is opaque if it has no alpha. */
export function colorOf(value: Plain): ColorA {
  const numbers = Array.isArray(value) ? (value as number[]) : [];
  return ColorA.fromRgb(Vector.fromArray(numbers), numbers[3]);
}

/** Six digits, or eight where it is not opaque. */
export function hexWithAlpha({ rgb, a }: ColorA): string {
  const alpha = Math.round(a * 255)
    .toString(16)
    .padStart(2, '0')
    .toUpperCase();
  return colorToHex(rgb) + (alpha === 'FF' ? '' : alpha);
}
