import type { DropTarget } from '../../../shared/protocol/appMessages';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { ID_BASEOBJECT_VISIBILITY_EDITOR } from '../../scene/parameters/baseParameters';
import { listPlacings } from '../../scene/derived/pieces';

/**
 * A drop on a copy is for the generator, unless the copy has a material of its own that would hide the result.
 * Then it is for that part of the source.
 */
export function surfaceUnder(doc: BaseDocument, target: DropTarget): DropTarget {
  if (target.kind !== 'node' || target.part === undefined) return target;
  const generator = doc.findObject(target.node);
  if (!generator?.getCopies()) return target;
  let part = target.part;
  for (const { source, hiddenBy } of listPlacings(generator)) {
    if (hiddenBy.includes(ID_BASEOBJECT_VISIBILITY_EDITOR)) continue;
    const materials = source.getPartMaterials();
    if (materials[part]) return { ...target, node: source.marker, part };
    part -= materials.length;
  }
  return { ...target, part: undefined };
}
