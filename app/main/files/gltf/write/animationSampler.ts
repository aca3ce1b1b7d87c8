import { handleOf, type Side } from '../../../../shared/animation/handles';
import { componentsOf, type Key } from '../../../../shared/animation/Key';
import { sampleKeys } from '../../../../shared/animation/sampleKeys';
import { rotationToQuaternion } from '../../../../shared/data/transform';
import { Vector } from '../../../../shared/data/Vector';

/** Keys, or a number that stays as it is. */
export type Curve = readonly Key[] | number;

export interface Sampler {
  readonly interpolation: 'STEP' | 'LINEAR' | 'CUBICSPLINE';
  readonly times: readonly number[];
  readonly values: readonly number[];
}

/** How long before a step the old value is held, where the rest of a channel is blended. */
const STEP_LEAD = 1e-3;
/** Keys hours apart are sampled more thinly than once a frame. */
const MOST_SAMPLES = 200_000;

/** The curves side by side: with their own keys where glTF can say the same, and otherwise sampled each frame. */
export function toSampler(curves: readonly Curve[], frameRate: number, isEuler: boolean): Sampler {
  const keyed = curves.filter((curve) => typeof curve !== 'number');
  const kinds = new Set(
    keyed.flatMap((keys) => keys.slice(0, -1).map(({ interpolation }) => interpolation)),
  );
  const [kind = keyed[0]?.[0]?.interpolation] = kinds;
  const keyTimes = keyed.flatMap((keys) => keys.map(({ time }) => time));
  const sample = (interpolation: Sampler['interpolation'], wanted: number[]): Sampler => {
    const times = toTimeline(wanted);
    const rows = times.map((time) => valuesAt(curves, time));
    const values = isEuler
      ? rows.flatMap((row) => rotationToQuaternion(Vector.fromArray(row)))
      : rows.flat();
    return { interpolation, times, values };
  };
  if (kinds.size <= 1 && kind === 'step') return sample('STEP', keyTimes);
  if (kinds.size <= 1 && kind === 'linear' && !isEuler) return sample('LINEAR', keyTimes);
  const cubic = kinds.size <= 1 && !isEuler && toCubic(curves, toTimeline(keyTimes));
  if (cubic) return cubic;

  const leads = keyed.flatMap((keys) =>
    keys
      .filter((_, at) => keys[at - 1]?.interpolation === 'step')
      .map(({ time }) => time - STEP_LEAD),
  );
  return sample('LINEAR', [...keyTimes, ...leads, ...framesAcross(keyTimes, frameRate)]);
}

function valuesAt(curves: readonly Curve[], time: number): number[] {
  return curves.flatMap((curve) =>
    typeof curve === 'number' ? curve : componentsOf(sampleKeys(curve, time) ?? 0),
  );
}

/** glTF's times rise strictly in 32 bits, and start at 0 or later. */
function toTimeline(times: readonly number[]): number[] {
  const sorted = times.map((time) => Math.max(time, 0)).sort((a, b) => a - b);
  return sorted.filter((time, at) => Math.fround(time) !== Math.fround(sorted[at + 1] ?? -1));
}

function framesAcross(times: readonly number[], frameRate: number): number[] {
  const timeline = toTimeline(times);
  const [first = 0, last = 0] = [timeline[0], timeline.at(-1)];
  const rate = Math.min(frameRate, MOST_SAMPLES / (last - first));
  const start = Math.ceil(first * rate);
  const length = Math.max(Math.floor(last * rate) - start + 1, 0);
  return Array.from({ length }, (_, frame) => (start + frame) / rate);
}

/** Null unless all curves have their keys at these times, with tangents that reach a third of the way. */
function toCubic(curves: readonly Curve[], times: readonly number[]): Sampler | null {
  const fits = (keys: readonly Key[]): boolean =>
    keys.length === times.length &&
    keys.every(({ time }, at) => {
      const third = ((keys[at + 1]?.time ?? time) - time) / 3;
      const reaches = [handleOf(keys, at, 'right').time, -handleOf(keys, at + 1, 'left').time];
      const isThird = (reach: number): boolean => Math.abs(reach - third) <= third * 1e-4;
      return time === times[at] && (third === 0 || reaches.every(isThird));
    });
  if (times.length < 2 || !curves.every((curve) => typeof curve === 'number' || fits(curve)))
    return null;
  const slopes = (at: number, side: Side): number[] =>
    curves.flatMap((curve) => {
      if (typeof curve === 'number') return 0;
      const { time, value } = handleOf(curve, at, side);
      return componentsOf(value).map((rise) => (time === 0 ? 0 : rise / time));
    });
  const values = times.flatMap((time, at) => [
    ...slopes(at, 'left'),
    ...valuesAt(curves, time),
    ...slopes(at, 'right'),
  ]);
  return { interpolation: 'CUBICSPLINE', times, values };
}
