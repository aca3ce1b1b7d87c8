import { PlinthError } from '../../../shared/PlinthError';
import { Geometry } from '../../../shared/scene/Geometry';
import type { BaseList2D } from '../nodes/BaseList2D';
import type { BaseObject } from '../nodes/BaseObject';
import type { BaseTag } from '../nodes/BaseTag';
import { Tphong } from '../types/nodeIds';
import { askPlugin } from '../types/pluginCalls';

/** Asks the object's type afresh. */
export function buildMesh(object: BaseObject): Geometry | null {
  return askForGeometry(object, 'getGeometry', () => object.nodeData.getGeometry?.(object));
}

/** Asks each of the object's tags afresh. */
export function deformMesh(object: BaseObject): Geometry | null {
  return object
    .getTags()
    .sort(smoothingLast)
    .reduce(
      (geometry, tag) =>
        geometry &&
        (askForGeometry(tag, 'deform', () => tag.nodeData.deform?.(tag, geometry)) ?? geometry),
      object.getGeometry(),
    );
}

function askForGeometry(node: BaseList2D, hook: string, call: () => unknown): Geometry | null {
  const checked = (): Geometry | null => {
    const geometry = call() ?? null;
    if (geometry === null || geometry instanceof Geometry) return geometry;
    throw new PlinthError('invalid-argument', 'the result is not a Geometry');
  };
  return askPlugin(node, hook, checked) ?? null;
}

/** Smoothing renumbers vertices, which other tags may know by number. */
function smoothingLast(a: BaseTag, b: BaseTag): number {
  return Number(a.getType() === Tphong) - Number(b.getType() === Tphong);
}
