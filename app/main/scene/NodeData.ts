import type { DescID } from '../../shared/description/DescID';
import type { Geometry } from '../../shared/scene/Geometry';
import type { Lens, LightSource } from '../../shared/scene/optics';
import type { Surface } from '../../shared/scene/Surface';
import type { BaseList2D } from './BaseList2D';
import type { BaseMaterial } from './BaseMaterial';
import type { BaseObject } from './BaseObject';
import type { BaseTag } from './BaseTag';

/** The behaviour of a node type. Each node has an instance; every hook is optional. */
export class NodeData<Node extends BaseList2D = BaseList2D> {
  /** Return false to grey a parameter out. */
  getDEnabling?(node: Node, id: DescID): boolean;
}

export class ObjectData extends NodeData<BaseObject> {
  /** The object's mesh. It is cached until a parameter other than the transform changes. */
  getGeometry?(object: BaseObject): Geometry | null;
  getLight?(object: BaseObject): LightSource;
  getLens?(object: BaseObject): Lens;
}

export interface MaterialAssignment {
  readonly material: BaseMaterial;
  /** The index of the primitive that takes the material, or null for all of them. */
  readonly part: number | null;
}

export class TagData extends NodeData<BaseTag> {
  /** The material that the tag puts on its object. A later tag covers an earlier one. */
  getMaterialAssignment?(tag: BaseTag): MaterialAssignment | null;
}

export class MaterialData extends NodeData<BaseMaterial> {
  getSurface?(material: BaseMaterial): Surface;
}
