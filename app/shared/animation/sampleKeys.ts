import { GeData } from '../data/GeData';
import { handleOf } from './handles';
import { componentsOf, fromComponents, indexAtOrBefore, type Key } from './Key';

/** A key whose time was stored in 32 bits still takes effect on its own frame. */
const STEP_TOLERANCE = 1e-6;
const BISECTIONS = 48;

type Sampler = (time: number) => Key['value'] | null;

/** The value at a time. The first and last keys hold beyond their ends. Null if there are none. */
export function sampleKeys(keys: readonly Key[], time: number): Key['value'] | null {
  return keySampler(keys)(time);
}

/** The same for one time after another. It keeps the tangents between the two keys that it was last at. */
export function keySampler(keys: readonly Key[]): Sampler {
  let [start, end] = [Infinity, -Infinity];
  let sample: Sampler = () => null;
  return (time) => {
    const late = time + STEP_TOLERANCE;
    if (!(late >= start && late < end)) {
      const index = indexAtOrBefore(keys, late);
      start = keys[index]?.time ?? -Infinity;
      end = keys[index + 1]?.time ?? Infinity;
      sample = spanAfter(keys, index);
    }
    return sample(time);
  };
}

function spanAfter(keys: readonly Key[], index: number): Sampler {
  const [from, to] = [keys[index], keys[index + 1]];
  if (!from || !to) return () => (from ?? to)?.value ?? null;
  const { time: begin, value } = from;
  if (from.interpolation === 'step' || value instanceof GeData) return () => value;
  const span = to.time - begin;
  const [start, end] = [componentsOf(value), componentsOf(to.value)];
  if (from.interpolation === 'linear') {
    const mix = start.length > 1 ? slerp : blend;
    return (time) =>
      time <= begin ? value : fromComponents(mix(start, end, (time - begin) / span));
  }

  const [out, into] = [handleOf(keys, index, 'right'), handleOf(keys, index + 1, 'left')];
  const [outShare, intoShare] = [out.time / span, 1 + into.time / span];
  const [leaving, arriving] = [componentsOf(out.value), componentsOf(into.value)];
  const partAt = (part: number, along: number): number => {
    const first = start[part] ?? 0;
    const rise = (end[part] ?? 0) - first;
    return first + cubic(leaving[part] ?? 0, rise + (arriving[part] ?? 0), rise, along);
  };
  return (time) => {
    if (time <= begin) return value;
    const along = solveCubic(outShare, intoShare, (time - begin) / span);
    if (typeof value === 'number') return partAt(0, along);
    return fromComponents(normalised(start.map((_, part) => partAt(part, along))));
  };
}

/** A Bézier curve that starts at 0. */
function cubic(second: number, third: number, last: number, along: number): number {
  const rest = 1 - along;
  return 3 * rest * along * (rest * second + along * third) + along * along * along * last;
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
