import { type Blendable, componentsOf, type Key, SAME_TIME } from '../../../shared/animation/Key';
import {
  decomposeMatrix,
  rotationToQuaternion,
  type Transform,
} from '../../../shared/data/transform';
import { addClip, CLIP } from '../../animation/keys/clips';
import { addTrack } from '../../animation/keys/tracks';
import { morphWeights } from '../../builtins/morphTag';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { Pacer } from '../pacing/Pacer';
import { FbxCurve, TICKS_PER_SECOND } from './FbxCurve';
import type { FbxModels } from './FbxModels';
import type { FbxObject } from './FbxObject';
import type { ReadVector } from './fbxTransforms';
import { listMorphChannels } from './readFbxDeformers';

/** By the file's TimeMode. */
const FRAME_RATES = [30, 120, 100, 60, 50, 48, 30, 30, 29.97, 29.97, 25, 24, 30, 23.976];
const MOST_FRAMES = 100_000;
const KEPT = /^(Lcl (Translation|Rotation|Scaling)|DeformPercent)$/;
const AXES = ['x', 'y', 'z'] as const;

/** By what they move, then by property and channel, as in "Lcl Rotation d|X". */
type Curves = Map<FbxObject, Map<string, FbxCurve>>;

/**
 * Each take becomes a clip that starts at 0. Pivots and rotation orders have no like in Plinth, so the
 * motion is sampled at each key and frame. A clip plays unless an earlier one moves the same thing.
 */
export async function readFbxAnimations(
  stacks: readonly FbxObject[],
  models: FbxModels,
  settings: FbxObject,
  doc: BaseDocument,
  pacer: Pacer,
  warnings: Set<string>,
): Promise<void> {
  const rate = FRAME_RATES[settings.number('TimeMode')] ?? 30;
  const moved = new Set<BaseList2D>();
  for (const stack of stacks) {
    const curves = readCurves(stack, warnings);
    const [start = 0, stop = 0] = ['LocalStart', 'LocalStop'].map(
      (name) => stack.number(name) / TICKS_PER_SECOND,
    );
    const timesOf = (owner: FbxObject): number[] =>
      sampleTimes(
        [...(curves.get(owner)?.values() ?? [])],
        start,
        stop > start ? stop : Infinity,
        rate,
      );
    const tracks: { node: BaseList2D; parameter: string; keys: Key[] }[] = [];
    const add = (
      node: BaseList2D,
      parameter: string,
      times: number[],
      values: Blendable[],
    ): void => {
      const keys = values
        .map((value, at): Key => ({
          time: (times[at] ?? 0) - start,
          value,
          interpolation: 'linear',
        }))
        .filter(
          ({ value }, at) => !isSame(value, values[at - 1]) || !isSame(value, values[at + 1]),
        );
      if (keys.length > 0) tracks.push({ node, parameter, keys });
    };

    for (const placed of models.placed.values()) {
      const { model, object } = placed;
      const times = timesOf(model);
      const poses: Transform[] = [];
      for (const time of times) {
        const read: ReadVector = (owner, name, fallback) =>
          owner
            .vector(name, fallback)
            .map(
              (value, axis) =>
                curves.get(owner)?.get(`${name} d|${axis.toUpperCase()}`)?.valueAt(time) ?? value,
            );
        poses.push(decomposeMatrix(models.matrixOf(placed, read)));
        if (pacer.isDue(16)) await pacer.rest(null, `Sampling ${stack.name}`);
      }
      const rest = object.getTransform();
      for (const part of ['position', 'rotation', 'scale'] as const) {
        if (poses.every((pose) => AXES.every((axis) => isSame(pose[part][axis], rest[part][axis]))))
          continue;
        if (part === 'rotation')
          add(
            object,
            part,
            times,
            poses.map((pose) => rotationToQuaternion(pose.rotation)),
          );
        else
          for (const axis of AXES)
            add(
              object,
              `${part}.${axis}`,
              times,
              poses.map((pose) => pose[part][axis]),
            );
      }
      const morph = morphWeights(object);
      for (const [index, channel] of listMorphChannels(model).entries()) {
        const [curve] = curves.get(channel)?.values() ?? [];
        const [entry, when] = [morph?.entries[index], timesOf(channel)];
        if (morph && entry && curve)
          add(
            morph.tag,
            entry.key,
            when,
            when.map((time) => curve.valueAt(time) / 100),
          );
      }
    }

    if (tracks.length === 0) continue;
    const clip = addClip(doc, stack.name || 'Animation');
    for (const { node, parameter, keys } of tracks) addTrack(node, parameter, keys, clip);
    if (tracks.some(({ node }) => moved.has(node))) clip.set(CLIP.plays, false);
    else for (const { node } of tracks) moved.add(node);
  }
}

function readCurves(stack: FbxObject, warnings: Set<string>): Curves {
  const curves: Curves = new Map();
  const [layer, ...others] = stack
    .inputsOf('AnimationLayer')
    .filter(({ inputs }) => inputs.length > 0);
  if (others.length > 0)
    warnings.add(`Of the animation "${stack.name}", only the first layer is kept.`);
  for (const node of layer?.inputsOf('AnimationCurveNode') ?? []) {
    const target = node.owners.find(({ property }) => property !== '');
    if (!target) continue;
    for (const { object, property: channel } of node.inputs) {
      const curve = new FbxCurve(object);
      const values = object.record.arrayOf('KeyValueFloat');
      if (KEPT.test(target.property) && curve.isSound) {
        const known = curves.get(target.object) ?? new Map<string, FbxCurve>();
        curves.set(target.object, known.set(`${target.property} ${channel}`, curve));
      } else if (values.some((value) => value !== values[0]))
        warnings.add(`The animation of ${target.property} is not kept.`);
    }
  }
  return curves;
}

/** Every key, and every frame from the first key to the last, as far as they are in the take. */
function sampleTimes(
  curves: readonly FbxCurve[],
  start: number,
  stop: number,
  rate: number,
): number[] {
  const byTime = (a: number, b: number): number => a - b;
  const times = curves
    .flatMap((curve) => [...curve.times].map((time) => Math.min(Math.max(time, start), stop)))
    .sort(byTime);
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  const frames = Math.min(Math.round((last - first) * rate), MOST_FRAMES);
  for (let frame = 1; frame < frames; frame++)
    times.push(first + ((last - first) * frame) / frames);
  return times.sort(byTime).filter((time, at) => time - (times[at - 1] ?? -Infinity) > SAME_TIME);
}

function isSame(a: Key['value'], b: Blendable | undefined): boolean {
  const others = b === undefined ? [] : componentsOf(b);
  return componentsOf(a).every((value, at) => Math.abs(value - (others[at] ?? NaN)) < 1e-7);
}
