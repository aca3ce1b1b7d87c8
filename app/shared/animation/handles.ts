import { componentsOf, fromComponents, type Handle, type Key } from './Key';

export type Side = 'left' | 'right';

/** The tangent that is in effect. It never reaches past the neighbouring key, so the curve has one value at each time. */
export function handleOf(keys: readonly Key[], index: number, side: Side): Handle {
  const key = keys[index];
  if (!key) return { time: 0, value: 0 };
  const direction = side === 'left' ? -1 : 1;
  const neighbour = keys[index + direction];
  const gap = Math.abs((neighbour ?? keys[index - direction] ?? key).time - key.time);
  const own = key[side];
  if (!own) {
    const time = (direction * gap) / 3;
    const slopes = automaticSlopes(keys[index - 1], key, keys[index + 1]);
    return { time, value: fromComponents(slopes.map((slope) => slope * time)) };
  }
  const reach = Math.max(own.time * direction, 0);
  const share = neighbour && reach > gap ? gap / reach : 1;
  return {
    time: direction * reach * share,
    value: fromComponents(componentsOf(own.value).map((offset) => offset * share)),
  };
}

/** Flat at the ends and at peaks, and elsewhere never so steep that the curve passes a neighbour's value. */
function automaticSlopes(before: Key | undefined, key: Key, after: Key | undefined): number[] {
  return componentsOf(key.value).map((value, part) => {
    if (!before || !after) return 0;
    const [from = 0, to = 0] = [before, after].map((other) => componentsOf(other.value)[part]);
    const arriving = (value - from) / (key.time - before.time);
    const leaving = (to - value) / (after.time - key.time);
    if (!(arriving * leaving > 0)) return 0;
    const through = Math.abs(to - from) / (after.time - before.time);
    return Math.sign(leaving) * Math.min(through, 3 * Math.abs(arriving), 3 * Math.abs(leaving));
  });
}
