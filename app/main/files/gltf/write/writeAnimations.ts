import type { Accessor, Document, GLTF } from '@gltf-transform/core';
import type { Pacer } from '../../pacing/Pacer';
import { toSampler } from './animationSampler';
import type { NodeWriter } from './NodeWriter';
import type { AnimationsSnapshot } from './snapshotAnimations';

const OUTPUT_TYPES = {
  translation: 'VEC3',
  rotation: 'VEC4',
  scale: 'VEC3',
  weights: 'SCALAR',
} as const;

/** Returns the node of each channel of each animation that it wrote. */
export async function writeAnimations(
  document: Document,
  { clips, lost, lostDrivers, frameRate }: AnimationsSnapshot,
  nodes: NodeWriter,
  pacer: Pacer,
  warnings: Set<string>,
): Promise<number[][]> {
  if (lost.length > 0) warnings.add(`The keys of these are not kept: ${lost.join(', ')}.`);
  if (lostDrivers.length > 0)
    warnings.add(`The drivers of these are not kept, only one value: ${lostDrivers.join(', ')}.`);
  const [buffer = null] = document.getRoot().listBuffers();
  const accessor = (type: GLTF.AccessorType, values: readonly number[]): Accessor =>
    document.createAccessor().setType(type).setArray(Float32Array.from(values)).setBuffer(buffer);
  const inputs = new Map<string, Accessor>();
  const animated: number[][] = [];
  for (const { name, channels } of clips) {
    const targets: number[] = [];
    const animation = document.createAnimation(name);
    for (const { object, path, curves, isEuler } of channels) {
      const node = nodes.indexOf(object);
      if (node === undefined || (path === 'weights' && !nodes.hasMorphTargets(object))) continue;
      const { interpolation, times, values } = toSampler(curves, frameRate, isEuler);
      const input = inputs.get(times.join()) ?? accessor('SCALAR', times);
      inputs.set(times.join(), input);
      const sampler = document
        .createAnimationSampler()
        .setInterpolation(interpolation)
        .setInput(input)
        .setOutput(accessor(OUTPUT_TYPES[path], values));
      const channel = document.createAnimationChannel().setTargetPath(path);
      animation.addSampler(sampler).addChannel(channel.setSampler(sampler));
      targets.push(node);
      if (pacer.isDue(64 + times.length)) await pacer.rest(targets.length / channels.length, name);
    }
    if (targets.length > 0) animated.push(targets);
    else animation.dispose();
  }
  return animated;
}
