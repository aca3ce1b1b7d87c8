import {
  BaseLink,
  type BaseObject,
  BaseTag,
  type Description,
  GeData,
  type Geometry,
  ID_TAGPROPERTIES,
  linkType,
  Matrix,
  Obase,
  param,
  registerTagPlugin,
  TagData,
  Tweights,
  Vector,
} from '../sdk';
import { type SkinBinding, skinBindingType } from './skinBinding';
import { skinPrimitive } from './skinPrimitive';

const BINDING = param.custom(skinBindingType, 1010, 'binding', 'Binding', { hidden: true });
const FIRST_JOINT = 2000;

/** A skin as the scene has it now. */
export interface Skeleton {
  /** Those that are in the document, each once. */
  readonly joints: readonly { readonly object: BaseObject; readonly inverseBind: Matrix }[];
  /** For each joint of the binding, the index of the one in `joints` that does its work. */
  readonly standIns: readonly number[];
  readonly parts: SkinBinding['parts'];
}

/** It reads the container, because `get` would describe every link anew. */
function getBinding(tag: BaseTag): SkinBinding {
  const data = tag.getDataInstance().getData(BINDING.id.at(0).id);
  return data.dataType === skinBindingType
    ? data.get(skinBindingType)
    : skinBindingType.getDefault();
}

/** Null when no joint is left. The vertices of a missing joint follow the nearest one above it. */
export function getSkeleton(tag: BaseTag): Skeleton | null {
  const { parents, inverseBinds, parts } = getBinding(tag);
  const [data, doc] = [tag.getDataInstance(), tag.getDocument()];
  const joints: Skeleton['joints'][number][] = [];
  const indices = new Map<BaseObject, number>();
  const found = parents.map((_, slot) => {
    const link = data.getData(FIRST_JOINT + slot);
    const object = link.dataType === linkType && doc?.findObject(link.getBaseLink().marker);
    if (!object) return undefined;
    if (!indices.has(object)) {
      const axis = (index: number): Vector => Vector.fromArray(inverseBinds, slot * 12 + index * 3);
      indices.set(object, joints.length);
      joints.push({ object, inverseBind: Matrix.fromAxes(axis(3), axis(0), axis(1), axis(2)) });
    }
    return indices.get(object);
  });
  const standIns = parents.map((_, slot) => {
    let at = slot;
    for (let left = parents.length; left > 0 && at >= 0 && found[at] === undefined; left--)
      at = parents[at] ?? -1;
    return found[at] ?? 0;
  });
  return joints.length > 0 ? { joints, standIns, parts } : null;
}

class SkinTag extends TagData {
  override getDDescription(tag: BaseTag, description: Description): void {
    for (const slot of getBinding(tag).parents.keys()) {
      if (!description.wants(FIRST_JOINT + slot)) continue;
      description.add(
        param.link(FIRST_JOINT + slot, `joint${slot + 1}`, `Joint ${slot + 1}`, {
          accept: [Obase],
        }),
        ID_TAGPROPERTIES,
      );
    }
  }

  /** The joints alone say where the mesh is in the world, so its own matrix is taken out. */
  override deform(tag: BaseTag, geometry: Geometry): Geometry {
    const skeleton = getSkeleton(tag);
    const toLocal = skeleton && tag.getObject()?.getMg().getInverse();
    if (!toLocal) return geometry;
    const posed = skeleton.joints.map(({ object, inverseBind }) =>
      toLocal.mul(object.getMg()).mul(inverseBind),
    );
    const matrices = new Float64Array(skeleton.standIns.length * 12);
    for (const [slot, index] of skeleton.standIns.entries())
      matrices.set(posed[index]?.elements ?? [], slot * 12);
    return geometry.getReshaped((primitive, part) => {
      const influences = skeleton.parts[part];
      if (influences) skinPrimitive(primitive, influences, matrices);
    });
  }
}

registerTagPlugin({
  id: Tweights,
  key: 'skin-tag',
  name: 'Skin',
  icon: 'skin',
  description: [BINDING],
  creatable: false,
  data: SkinTag,
});

/** It goes last, so that it bends what a Morph tag has shaped. */
export function addSkinTag(
  object: BaseObject,
  binding: SkinBinding,
  joints: readonly BaseObject[],
): BaseTag {
  const tag = BaseTag.alloc(Tweights);
  tag.set(BINDING, binding);
  for (const [slot, joint] of joints.entries())
    tag.getDataInstance().setData(FIRST_JOINT + slot, GeData.of(linkType, BaseLink.to(joint)));
  object.insertTag(tag, object.getTags().at(-1));
  return tag;
}
