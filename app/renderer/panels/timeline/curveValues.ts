import type { Key } from '../../../shared/animation/Key';
import { type Quaternion, quaternionToRotation } from '../../../shared/data/transform';
import { UNITS } from '../../../shared/description/units';
import type { Span, TimelineCurve } from '../../../shared/protocol/timelineMessages';

/** Room above and below framed curves, as a share of their height. */
const MARGIN = 0.18;

/** What is drawn for a value, in display units: one number, a quaternion's three angles, or nothing. */
export function shownValues({ kind, unit }: TimelineCurve, value: Key['value'] | null): number[] {
  if (kind === 'step' || value === null) return [];
  if (typeof value === 'number') return [value * UNITS[unit].displayFactor];
  const { x, y, z } = quaternionToRotation(value as Quaternion);
  return [x, y, z].map((angle) => angle * UNITS.degree.displayFactor);
}

export function valueSpanOf(curves: readonly TimelineCurve[], onlySelected: boolean): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const curve of curves) {
    const { keys, selected } = curve;
    for (const key of onlySelected ? selected.flatMap((index) => keys[index] ?? []) : keys)
      for (const value of shownValues(curve, key.value))
        [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) return [-1, 1];
  const margin = high - low > 1e-6 ? (high - low) * MARGIN : 1;
  return [low - margin, high + margin];
}
