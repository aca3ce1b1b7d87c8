import type { Curve } from '../../../shared/scene/Curve';
import type { GeData } from '../../../shared/data/GeData';
import type { Matrix } from '../../../shared/data/Matrix';
import type { Vector } from '../../../shared/data/Vector';
import type { DescID } from '../../../shared/description/DescID';
import type { Description } from '../../../shared/description/Description';
import type { Geometry } from '../../../shared/scene/Geometry';
import type { Lens, LightSource } from '../../../shared/scene/optics';
import type { Surface } from '../../../shared/scene/Surface';
import type { HyperFile } from '../../hyperfile/HyperFile';
import type { BaseList2D } from '../nodes/BaseList2D';
import type { BaseMaterial } from '../nodes/BaseMaterial';
import type { BaseObject } from '../nodes/BaseObject';
import type { BaseTag } from '../nodes/BaseTag';
import type { NodeMessage } from '../messages/nodeMessages';
import type { SetOptions } from '../parameters/parameterAccess';

/**
 * The behaviour of a node type. Each node has an instance, and every hook is optional.
 * Hooks whose names start with `get` must not change the scene.
 */
export class NodeData<Node extends BaseList2D = BaseList2D> {
  /** Sets starting values that the Description does not give. It runs for every new node, also before loading one. */
  init?(node: Node): void;
  free?(node: Node): void;

  /** With `read`, this saves the instance's own fields, and gives them undo and copying too. */
  write?(node: Node, file: HyperFile): void;
  /** `level` is the type's `diskLevel` when the data was written. */
  read?(node: Node, file: HyperFile, level: number): void;
  /** Copies whatever `write` leaves out. */
  copyTo?(target: this, node: Node, targetNode: Node): void;

  /** Only MSG_FILTER and the sender of a single message look at the result; anything but false means yes. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most handlers have nothing to answer
  message?(node: Node, message: NodeMessage): boolean | void;
  parentChanged?(node: Node, removed: boolean): void;
  /** More base types that the node counts as. */
  isInstanceOf?(node: Node, type: number): boolean;
  /** The tip over the node's row. */
  getBubbleHelp?(node: Node): string;

  /** Changes or adds to the node's own copy of its Description. It is asked again after the node changes. */
  getDDescription?(node: Node, description: Description): void;
  /** Return false to grey a parameter out. */
  getDEnabling?(node: Node, id: DescID): boolean;
  /** A value that is not in the container, or undefined for one that is. */
  getDParameter?(node: Node, id: DescID): GeData | undefined;
  /** Return true to keep the value out of the container. It comes whole, also when one component was set. */
  setDParameter?(node: Node, id: DescID, data: GeData, options: SetOptions): boolean;
  /** Lets a parameter stand for one of another node. */
  translateDescID?(
    node: Node,
    id: DescID,
  ): { readonly node: BaseList2D; readonly id: DescID } | null;
}

/** One showing of an object and all below it. */
export interface Copy {
  readonly source: BaseObject;
  /** Relative to the generator. It takes the place of the source's own transform. */
  readonly matrix: Matrix;
}

/** An array will do. Anything else can make its copies on demand: past the limit, none is asked for. */
export interface CopyList {
  readonly length: number;
  at(index: number): Copy | undefined;
}

export class ObjectData extends NodeData<BaseObject> {
  /** The object's mesh. It is cached until a parameter other than the transform changes, or any other node that the hook has read. */
  getGeometry?(object: BaseObject): Geometry | null;
  /** The object's spline, cached likewise. */
  getCurve?(object: BaseObject): Curve | null;
  /** Other objects that it shows, cached likewise. */
  getCopies?(object: BaseObject): CopyList;
  /** Its children are what it is made from, and are not drawn themselves while it is enabled. */
  readonly usesChildren?: boolean;
  getLight?(object: BaseObject): LightSource;
  getLens?(object: BaseObject): Lens;
}

export interface MaterialAssignment {
  readonly material: BaseMaterial;
  /** The index of the primitive that takes the material, or null for all of them. */
  readonly part: number | null;
}

export interface Aim {
  readonly target: BaseObject;
  /** In world space. */
  readonly up: Vector;
}

export class TagData extends NodeData<BaseTag> {
  /** What the -Z axis of the tag's object points at. Its stored rotation stays as it is. */
  getAim?(tag: BaseTag): Aim | null;
  /** Return true to keep the user from editing a parameter of the tag's object. */
  isProtecting?(tag: BaseTag, id: DescID): boolean;
  /** The material that the tag puts on its object. A later tag covers an earlier one. */
  getMaterialAssignment?(tag: BaseTag): MaterialAssignment | null;
  /** Reshapes the mesh of the tag's object, keeping its primitives in order. It is cached as `getGeometry` is. */
  deform?(tag: BaseTag, geometry: Geometry): Geometry;
}

export class MaterialData extends NodeData<BaseMaterial> {
  /** What is left out is as for an object with no material. */
  getSurface?(material: BaseMaterial): Partial<Surface>;
}
