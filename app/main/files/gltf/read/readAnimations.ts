import type { Accessor } from '@gltf-transform/core';
import { fromComponents, type Handle, type Key } from '../../../../shared/animation/Key';
import { countOf } from '../../../../shared/countOf';
import { addClip, CLIP } from '../../../animation/keys/clips';
import { addTrack } from '../../../animation/keys/tracks';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseObject } from '../../../scene/nodes/BaseObject';
import type { Pacer } from '../../pacing/Pacer';
import { animatedParameters } from '../animatedParameters';
import { itemAt } from '../../models/damaged';
import { toFloats } from './decodeAccessors';
import type { Gltf } from './gltfSchema';

type Sampler = Gltf['animations'][number]['samplers'][number];

const INTERPOLATIONS = { STEP: 'step', LINEAR: 'linear', CUBICSPLINE: 'bezier' } as const;

/** Each animation becomes a clip. It plays unless an earlier one that plays moves the same thing. */
export async function readAnimations(
  gltf: Gltf,
  accessors: readonly Accessor[],
  objects: ReadonlyMap<number | undefined, BaseObject>,
  doc: BaseDocument,
  pacer: Pacer,
  warnings: Set<string>,
): Promise<void> {
  const moved = new Set<string>();
  for (const [index, { name, channels, samplers }] of gltf.animations.entries()) {
    const clip = addClip(doc, name || `Animation ${index + 1}`);
    const targets = new Set<string>();
    for (const { sampler, target } of channels) {
      const object = objects.get(target.node);
      const driven = object && animatedParameters(object, target.path);
      const definition = samplers[sampler];
      const width = target.path === 'rotation' ? 4 : 1;
      const curves =
        driven && definition && readCurves(definition, accessors, driven.keys.length, width);
      const id = `${target.node} ${target.path}`;
      if (!driven || !curves || targets.has(id)) continue;
      targets.add(id);
      curves.forEach((keys, at) => addTrack(driven.node, itemAt(driven.keys, at), keys, clip));
      if (pacer.isDue(Infinity))
        await pacer.rest(index / gltf.animations.length, 'Reading animations');
    }
    const lost = channels.length - targets.size;
    if (lost > 0)
      warnings.add(
        `The animation "${clip.getName()}" loses ${countOf(lost, 'channel')}: only sound ones that move, turn, scale or morph a node of the scene are kept.`,
      );
    if ([...targets].some((id) => moved.has(id))) clip.set(CLIP.plays, false);
    else for (const id of targets) moved.add(id);
  }
}

/** A curve for each of `count` values, which are `width` numbers each. Null if the data does not fit. */
function readCurves(
  sampler: Sampler,
  accessors: readonly Accessor[],
  count: number,
  width: number,
): Key[][] | null {
  const output = itemAt(accessors, sampler.output);
  const input = itemAt(accessors, sampler.input);
  if (input.getElementSize() !== 1) return null;
  const times = Array.from(toFloats(input, 1), shortest);
  const values = toFloats(output, output.getElementSize());
  const interpolation = INTERPOLATIONS[sampler.interpolation];
  // A cubic key is three values: the slope that arrives, the value, and the slope that leaves.
  const rows = interpolation === 'bezier' ? 3 : 1;
  const isSound =
    times.length > 0 &&
    values.length === times.length * rows * count * width &&
    values.every(Number.isFinite) &&
    times.every((time, at) => Number.isFinite(time) && time >= (times[at - 1] ?? time));
  if (!isSound) return null;

  return Array.from({ length: count }, (_, curve) => {
    const read = (row: number): number[] => {
      const start = (row * count + curve) * width;
      return Array.from(values.subarray(start, start + width), shortest);
    };
    const keys = times.map((time, at): Key => {
      if (rows === 1) return { time, value: fromComponents(read(at)), interpolation };
      const handle = (row: number, side: number): Handle => {
        const neighbour = times[at + side] ?? times[at - side] ?? time;
        const reach = (side * Math.abs(neighbour - time)) / 3;
        return { time: reach, value: fromComponents(read(row).map((slope) => slope * reach)) };
      };
      const [left, right] = [handle(at * 3, -1), handle(at * 3 + 2, 1)];
      return { time, value: fromComponents(read(at * 3 + 1)), interpolation, left, right };
    });
    // Some exporters write a time twice.
    return keys.filter(({ time }, at) => time !== times[at + 1]);
  });
}

/** The number with the fewest digits that is the same in 32 bits, so that 0.1 reads as 0.1. */
function shortest(value: number): number {
  if (Number.isInteger(value)) return value;
  for (const digits of [6, 7, 8]) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}
