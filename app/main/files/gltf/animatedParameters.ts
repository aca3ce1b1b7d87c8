import { morphWeights } from '../../builtins/morphTag';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { BaseObject } from '../../scene/nodes/BaseObject';

export const ANIMATED_PATHS = ['translation', 'rotation', 'scale', 'weights'] as const;
export type AnimatedPath = (typeof ANIMATED_PATHS)[number];

export const componentKeys = (key: string): string[] =>
  ['x', 'y', 'z'].map((axis) => `${key}.${axis}`);

/** What a channel of a glTF animation moves. A rotation is one track of quaternions. */
export function animatedParameters(
  object: BaseObject,
  path: string,
): { node: BaseList2D; keys: string[] } | null {
  if (path === 'translation') return { node: object, keys: componentKeys('position') };
  if (path === 'scale') return { node: object, keys: componentKeys('scale') };
  if (path === 'rotation') return { node: object, keys: ['rotation'] };
  const morph = path === 'weights' ? morphWeights(object) : null;
  return morph && { node: morph.tag, keys: morph.entries.map(({ key }) => key) };
}
