import type { Accessor, Document, Primitive } from '@gltf-transform/core';
import { MORPHED } from '../../../builtins/morphTargets';
import { createAccessor } from './createAccessor';
import { SEMANTICS } from '../gltfCodes';
import type { RigSnapshot } from '../../models/snapshotRig';
import { writeInfluences } from './writeInfluences';

/** Puts morph targets, joints and weights on primitives. */
export class RigWriter {
  private readonly offsets = new Map<Float32Array, Accessor>();

  constructor(private readonly document: Document) {}

  write({ targets, skin }: RigSnapshot, part: number, primitive: Primitive): void {
    const vertexCount = primitive.getAttribute(SEMANTICS.positions)?.getCount() ?? 0;
    for (const { name, parts } of targets) {
      const target = this.document.createPrimitiveTarget(name);
      for (const attribute of MORPHED) {
        const values = parts[part]?.[attribute];
        if (values && primitive.getAttribute(SEMANTICS[attribute]))
          target.setAttribute(SEMANTICS[attribute], this.getOffsets(values));
      }
      // Every primitive has every target, and none may be empty.
      if (target.listSemantics().length === 0)
        target.setAttribute(
          SEMANTICS.positions,
          this.getOffsets(new Float32Array(vertexCount * 3)),
        );
      primitive.addTarget(target);
    }

    const influences = skin?.parts[part];
    if (!influences) return;
    for (const [set, each] of writeInfluences(influences, vertexCount, skin.standIns).entries()) {
      primitive
        .setAttribute(`JOINTS_${set}`, createAccessor(this.document, 'VEC4', each.joints))
        .setAttribute(`WEIGHTS_${set}`, createAccessor(this.document, 'VEC4', each.weights));
    }
  }

  private getOffsets(values: Float32Array): Accessor {
    const accessor = this.offsets.get(values) ?? createAccessor(this.document, 'VEC3', values);
    this.offsets.set(values, accessor);
    return accessor;
  }
}
