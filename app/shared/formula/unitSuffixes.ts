import { type Unit, UNITS } from '../description/units';
import { refusal } from '../PlinthError';

/** The size in the display unit is a fraction, since 35 / 100 is 0.35 and 35 * 0.01 is not. */
type Suffix = readonly [unit: Unit, times: number, over: number];

const INCH: Suffix = ['meter', 254, 10_000];
const FOOT: Suffix = ['meter', 3048, 10_000];

const SUFFIXES = new Map<string, Suffix>([
  ['km', ['meter', 1000, 1]],
  ['m', ['meter', 1, 1]],
  ['cm', ['meter', 1, 100]],
  ['mm', ['meter', 1, 1000]],
  ['um', ['meter', 1, 1_000_000]],
  ['in', INCH],
  ['"', INCH],
  ['ft', FOOT],
  ["'", FOOT],
  ['yd', ['meter', 9144, 10_000]],
  ['mi', ['meter', 1_609_344, 1000]],
  ['°', ['degree', 1, 1]],
  ['deg', ['degree', 1, 1]],
  ['rad', ['degree', UNITS.degree.displayFactor, 1]],
  ['%', ['percent', 1, 1]],
  ['s', ['time', 1, 1]],
  ['f', ['time', 1, 1]],
]);

const NOUNS: Readonly<Record<Unit, string>> = {
  none: 'a plain number',
  meter: 'a length',
  degree: 'an angle',
  percent: 'a percentage',
  time: 'a time',
};

export function isUnitSuffix(text: string): boolean {
  return SUFFIXES.has(text);
}

/** From an amount with this suffix to the display unit of `wanted`. Throws if they measure different things. */
export function converterFor(
  suffix: string,
  wanted: Unit,
): (amount: number, frameRate: number) => number {
  if (suffix === '%' && wanted === 'none') return (amount) => amount / 100;
  const [unit, times, over] = SUFFIXES.get(suffix) ?? ['none', 1, 1];
  if (unit !== wanted)
    throw refusal(`${suffix} gives ${NOUNS[unit]}, where ${NOUNS[wanted]} is needed`);
  // The sizes above are in metres, whatever lengths are shown in.
  if (unit === 'meter' && suffix === UNITS.meter.symbol) return (amount) => amount;
  const shown = unit === 'meter' ? UNITS.meter.displayFactor : 1;
  return (amount, frameRate) => (amount * times * shown) / (suffix === 'f' ? frameRate : over);
}
