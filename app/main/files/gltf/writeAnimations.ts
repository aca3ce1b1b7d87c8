import type { Accessor, Document, GLTF, Node } from '@gltf-transform/core';
import { toSampler } from './animationSampler';
import type { AnimationsSnapshot } from './snapshotAnimations';

const OUTPUT_TYPES = {
  translation: 'VEC3',
  rotation: 'VEC4',
  scale: 'VEC3',
  weights: 'SCALAR',
} as const;

/** `nodes` are by the markers of their objects. */
export function writeAnimations(
  document: Document,
  { clips, lost, lostDrivers, frameRate }: AnimationsSnapshot,
  nodes: ReadonlyMap<number, Node>,
  warnings: Set<string>,
): void {
  if (lost.length > 0) warnings.add(`The keys of these are not kept: ${lost.join(', ')}.`);
  if (lostDrivers.length > 0)
    warnings.add(`The drivers of these are not kept, only one value: ${lostDrivers.join(', ')}.`);
  const [buffer = null] = document.getRoot().listBuffers();
  const accessor = (type: GLTF.AccessorType, values: readonly number[]): Accessor =>
    document.createAccessor().setType(type).setArray(Float32Array.from(values)).setBuffer(buffer);
  const inputs = new Map<string, Accessor>();
  for (const { name, channels } of clips) {
    const animation = document.createAnimation(name);
    for (const { object, path, curves, isEuler } of channels) {
      const node = nodes.get(object);
      const hasTargets = node?.getMesh()?.listPrimitives()[0]?.listTargets().length;
      if (!node || (path === 'weights' && !hasTargets)) continue;
      const { interpolation, times, values } = toSampler(curves, frameRate, isEuler);
      const input = inputs.get(times.join()) ?? accessor('SCALAR', times);
      inputs.set(times.join(), input);
      const sampler = document
        .createAnimationSampler()
        .setInterpolation(interpolation)
        .setInput(input)
        .setOutput(accessor(OUTPUT_TYPES[path], values));
      const channel = document.createAnimationChannel().setTargetNode(node).setTargetPath(path);
      animation.addSampler(sampler).addChannel(channel.setSampler(sampler));
    }
    if (animation.listChannels().length === 0) animation.dispose();
  }
}
