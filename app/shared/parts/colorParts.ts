import { linearToSrgb, srgbToLinear } from '../data/color';
import { type Plain, plainEquals } from '../data/Plain';
import { Vector } from '../data/Vector';
import { colorToHsv, type Hsv, hsvToColor } from './hsv';
import { FRACTION, type ValuePart } from './ValuePart';

const numbersOf = (color: Plain): readonly number[] => color as readonly number[];
const rgbOf = (color: Plain): Vector => Vector.fromArray(numbersOf(color));
const withRgb = (color: Plain, rgb: Vector): Plain => [
  ...rgb.toArray(),
  ...numbersOf(color).slice(3),
];

function byte(label: string, index: number): ValuePart {
  return {
    label,
    type: 'integer',
    min: 0,
    max: 255,
    read: (color) => Math.round(linearToSrgb(numbersOf(color)[index] ?? 0) * 255),
    write: (color, value) => numbersOf(color).with(index, srgbToLinear(Number(value) / 255)),
  };
}

/** Read in tenths of a degree or percent, which is finer than a byte and fits the field. */
function ofHsv(axis: keyof Hsv, full: number, tenths: number): Pick<ValuePart, 'read' | 'write'> {
  return {
    read: (color, { shownHsv }) =>
      (Math.round(colorToHsv(rgbOf(color), shownHsv)[axis] * tenths) / tenths) * full,
    write: (color, value, { shownHsv }) => {
      const fraction = Number(value) / full;
      const wrapped = axis === 'h' ? fraction - Math.floor(fraction) : fraction;
      return withRgb(color, hsvToColor({ ...colorToHsv(rgbOf(color), shownHsv), [axis]: wrapped }));
    },
  };
}

/** Of a colour with or without alpha. All but `rgb` are in sRGB terms, as paint programs show them. */
export const COLOR_PARTS = new Map<string, ValuePart>([
  [
    'rgb',
    {
      label: 'Colour',
      type: 'color',
      read: (color) => rgbOf(color).toArray(),
      write: (color, rgb) => withRgb(color, rgbOf(rgb)),
    },
  ],
  ['red', byte('Red', 0)],
  ['green', byte('Green', 1)],
  ['blue', byte('Blue', 2)],
  ['hue', { label: 'Hue', type: 'real', unit: 'degree', ...ofHsv('h', 2 * Math.PI, 3600) }],
  ['saturation', { label: 'Saturation', ...FRACTION, ...ofHsv('s', 1, 1000) }],
  ['value', { label: 'Value', ...FRACTION, ...ofHsv('v', 1, 1000) }],
  [
    'alpha',
    {
      label: 'Alpha',
      ...FRACTION,
      read: (color) => numbersOf(color)[3],
      write: (color, alpha) => numbersOf(color).with(3, Number(alpha)),
    },
  ],
]);

export function differingColorParts([first = [], ...others]: readonly Plain[]): string[] {
  return [...COLOR_PARTS].flatMap(([name, part]) => {
    const own = part.read(first, {});
    return others.some((color) => !plainEquals(part.read(color, {}), own)) ? name : [];
  });
}
