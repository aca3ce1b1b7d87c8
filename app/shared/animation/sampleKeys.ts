import { GeData } from '../data/GeData';
import { handleOf } from './handles';
import { componentsOf, fromComponents, indexAtOrBefore, type Key } from './Key';

/** A key whose time was stored in 32 bits still takes effect on its own frame. */
const STEP_TOLERANCE = 1e-6;
const BISECTIONS = 48;

/** The value at a time. The first and last keys hold beyond their ends. Null if there are none. */
export function sampleKeys(keys: readonly Key[], time: number): Key['value'] | null {
  const index = indexAtOrBefore(keys, time + STEP_TOLERANCE);
  const [from, to] = [keys[index], keys[index + 1]];
  if (!from || !to) return (from ?? to)?.value ?? null;
  if (from.interpolation === 'step' || from.value instanceof GeData || time <= from.time)
    return from.value;
  const share = (time - from.time) / (to.time - from.time);
  const [start, end] = [componentsOf(from.value), componentsOf(to.value)];
  if (from.interpolation === 'linear')
    return fromComponents(start.length > 1 ? slerp(start, end, share) : blend(start, end, share));

  const [out, into] = [handleOf(keys, index, 'right'), handleOf(keys, index + 1, 'left')];
  const span = to.time - from.time;
  const along = solveCubic(out.time / span, 1 + into.time / span, share);
  const [leaving, arriving] = [componentsOf(out.value), componentsOf(into.value)];
  const values = start.map((first, part) => {
    const rise = (end[part] ?? 0) - first;
    return first + cubic(leaving[part] ?? 0, rise + (arriving[part] ?? 0), rise, along);
  });
  return fromComponents(values.length > 1 ? normalised(values) : values);
}

/** A Bézier curve that starts at 0. */
function cubic(second: number, third: number, last: number, along: number): number {
  const rest = 1 - along;
  return 3 * rest * along * (rest * second + along * third) + along ** 3 * last;
}

/** How far along a curve from 0 to 1 it has this value. */
function solveCubic(second: number, third: number, value: number): number {
  if (Math.abs(cubic(second, third, 1, value) - value) < 1e-12) return value;
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (cubic(second, third, 1, middle) < value) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

function blend(start: readonly number[], end: readonly number[], share: number): number[] {
  return start.map((first, part) => first + ((end[part] ?? 0) - first) * share);
}

function slerp(start: readonly number[], end: readonly number[], share: number): number[] {
  const cosine = start.reduce((sum, first, part) => sum + first * (end[part] ?? 0), 0);
  const near = cosine < 0 ? end.map((part) => -part) : end;
  const angle = Math.acos(Math.min(Math.abs(cosine), 1));
  if (angle < 1e-6) return normalised(blend(start, near, share));
  const [from, to] = [Math.sin((1 - share) * angle), Math.sin(share * angle)];
  return normalised(start.map((first, part) => first * from + (near[part] ?? 0) * to));
}

function normalised(values: readonly number[]): number[] {
  const length = Math.hypot(...values) || 1;
  return values.map((value) => value / length);
}
