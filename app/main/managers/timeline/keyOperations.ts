import { handleOf, type Side } from '../../../shared/animation/handles';
import {
  componentsOf,
  fromComponents,
  type Handle,
  indexAt,
  indexAtOrBefore,
  type Key,
  SAME_TIME,
  withKeys,
} from '../../../shared/animation/Key';
import { sampleKeys } from '../../../shared/animation/sampleKeys';
import { GeData } from '../../../shared/data/GeData';
import type { TrackKind } from '../../../shared/protocol/timelineMessages';

/** A track's keys, and the indices of those that are selected, in order. */
export interface MarkedKeys {
  readonly keys: readonly Key[];
  readonly selected: readonly number[];
}

export function kindOf([first]: readonly Key[]): TrackKind {
  if (first?.value instanceof GeData) return 'step';
  return Array.isArray(first?.value) ? 'quaternion' : 'number';
}

export function selectedKeys({ keys, selected }: MarkedKeys): Key[] {
  return selected.flatMap((index) => keys[index] ?? []);
}

export function unselectedKeys({ keys, selected }: MarkedKeys): Key[] {
  const chosen = new Set(selected);
  return keys.filter((_, index) => !chosen.has(index));
}

/** The added keys replace those that they land on, and become the selection. */
export function placeKeys(staying: readonly Key[], added: readonly Key[]): MarkedKeys {
  const keys = withKeys(staying, added);
  const placed = new Set(added);
  return { keys, selected: keys.flatMap((key, index) => (placed.has(key) ? index : [])) };
}

export function changeKeys(
  marked: MarkedKeys,
  change: (key: Key, index: number) => Key,
  keepsOriginals = false,
): MarkedKeys {
  const changed = marked.selected.flatMap((index) => {
    const key = marked.keys[index];
    return key ? change(key, index) : [];
  });
  return placeKeys(keepsOriginals ? marked.keys : unselectedKeys(marked), changed);
}

/** A time that is all but on a frame is put exactly there, so that sums leave no rounding behind. */
export function tidyTime(time: number, frameRate: number): number {
  const onFrame = Math.round(time * frameRate) / frameRate + 0;
  return Math.abs(onFrame - time) <= SAME_TIME ? onFrame : time;
}

/** A key that was on a frame stays on one. Tangents stretch with the keys. */
export function scaleKey(key: Key, pivot: number, factor: number, frameRate: number): Key {
  const snap = (time: number): number => Math.round(time * frameRate) / frameRate;
  const stretch = ({ time, value }: Handle): Handle => ({ time: time * factor, value });
  const time = pivot + (key.time - pivot) * factor;
  const wasOnFrame = Math.abs(snap(key.time) - key.time) <= SAME_TIME;
  return {
    ...key,
    time: tidyTime(wasOnFrame ? snap(time) : time, frameRate),
    ...(key.left && { left: stretch(key.left) }),
    ...(key.right && { right: stretch(key.right) }),
  };
}

export function withAutomaticTangents({ time, value, interpolation }: Key): Key {
  return { time, value, interpolation };
}

/** Both tangents keep their reach in time. The slope is per second. */
export function withSlope(keys: readonly Key[], key: Key, index: number, slope: number): Key {
  if (key.value instanceof GeData) return key;
  const along = (side: Side): Handle => {
    const { time } = handleOf(keys, index, side);
    return { time, value: fromComponents(componentsOf(key.value).map(() => time * slope + 0)) };
  };
  return { ...key, left: along('left'), right: along('right') };
}

export function slopeOf(keys: readonly Key[], index: number): number {
  const { time, value } = handleOf(keys, index, index < keys.length - 1 ? 'right' : 'left');
  return typeof value === 'number' && time !== 0 ? value / time + 0 : 0;
}

/** The other tangent turns with this one, or if they are broken stays as it is. */
export function withTangent(
  keys: readonly Key[],
  index: number,
  side: Side,
  given: { time: number; value: number },
  isBroken: boolean,
): readonly Key[] {
  const key = keys[index];
  if (typeof key?.value !== 'number') return keys;
  const direction = side === 'left' ? -1 : 1;
  const handle = { ...given, time: direction * Math.max(given.time * direction, SAME_TIME) };
  const both = isBroken
    ? { ...key, left: handleOf(keys, index, 'left'), right: handleOf(keys, index, 'right') }
    : withSlope(keys, key, index, handle.value / handle.time);
  return keys.with(index, { ...both, [side]: handle });
}

/** A key on the curve as it is. One that is there already is only selected. */
export function addKey(keys: readonly Key[], time: number): MarkedKeys {
  const before = keys[Math.max(indexAtOrBefore(keys, time), 0)];
  const value = sampleKeys(keys, time);
  if (!before || value === null) return { keys, selected: [] };
  const { interpolation } = before;
  return placeKeys(keys, [keys[indexAt(keys, time)] ?? { time, value, interpolation }]);
}
