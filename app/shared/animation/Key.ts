import type { GeData } from '../data/GeData';
import type { Quaternion } from '../data/transform';

/** How the value goes from a key to the next. */
export const INTERPOLATIONS = ['step', 'linear', 'bezier'] as const;
export type Interpolation = (typeof INTERPOLATIONS)[number];

/** What can be blended. A quaternion turns the short way, as imported rotations do. */
export type Blendable = number | Quaternion;

/** The end of a tangent, as an offset from its key. */
export interface Handle {
  readonly time: number;
  readonly value: Blendable;
}

export interface Key {
  /** In seconds. */
  readonly time: number;
  /** A GeData, for anything that is not a number, holds until the next key. */
  readonly value: Blendable | GeData;
  readonly interpolation: Interpolation;
  /** A tangent that is left out is automatic. */
  readonly left?: Handle;
  readonly right?: Handle;
}

/** Times nearer than this are one time. It is above the rounding of a long glTF clip and far below a frame. */
export const SAME_TIME = 2e-4;

export function componentsOf(value: Key['value']): readonly number[] {
  if (typeof value === 'number') return [value];
  return Array.isArray(value) ? (value as Quaternion) : [];
}

export function fromComponents([x = 0, y, z = 0, w = 1]: readonly number[]): Blendable {
  return y === undefined ? x : [x, y, z, w];
}

/** The last key at or before a time; -1 before the first. */
export function indexAtOrBefore(keys: readonly Key[], time: number): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((keys[middle]?.time ?? 0) <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** -1 if there is no key at this time. */
export function indexAt(keys: readonly Key[], time: number): number {
  const index = indexAtOrBefore(keys, time + SAME_TIME);
  return time - (keys[index]?.time ?? -Infinity) <= SAME_TIME ? index : -1;
}

/** In order of time. An added key takes the place of one that is there. */
export function withKeys(keys: readonly Key[], added: readonly Key[]): Key[] {
  const inOrder = added.toSorted((a, b) => a.time - b.time);
  const distinct = inOrder.filter(
    ({ time }, index) => (inOrder[index + 1]?.time ?? Infinity) - time > SAME_TIME,
  );
  return [...keys.filter(({ time }) => indexAt(distinct, time) < 0), ...distinct].sort(
    (a, b) => a.time - b.time,
  );
}
