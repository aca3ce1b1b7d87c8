import type { Curve } from '../../shared/scene/Curve';
import { currentReader, noteRead, readFor, type Source, staleReaders } from './dependencies';
import { Matrix } from '../../shared/data/Matrix';
import { composeMatrix, decomposeMatrix, type Transform } from '../../shared/data/transform';
import { PlinthError } from '../../shared/PlinthError';
import { Geometry } from '../../shared/scene/Geometry';
import type { Lens, LightSource } from '../../shared/scene/optics';
import { BaseList2D } from './BaseList2D';
import type { BaseMaterial } from './BaseMaterial';
import * as base from './baseParameters';
import type { BaseTag } from './BaseTag';
import { TAGS } from './branchKinds';
import { checkedLens, checkedLight } from './checkedAnswers';
import type { BranchInfo } from './HierarchyObject';
import { DIRTYFLAGS } from './nodeBits';
import type { ObjectData } from './NodeData';
import { Obase } from './nodeIds';
import { requireNodeType } from './nodeTypes';
import { askPlugin } from './pluginCalls';
import { nextInTree } from './walk';

const TRANSFORM = {
  position: base.ID_BASEOBJECT_REL_POSITION,
  rotation: base.ID_BASEOBJECT_REL_ROTATION,
  scale: base.ID_BASEOBJECT_REL_SCALE,
};

/** The kinds of change that can alter a mesh. */
const RESHAPING = DIRTYFLAGS.DATA | DIRTYFLAGS.CACHE;

/** What an object has worked out. A value that is left out is stale. */
interface Derived {
  geometry?: Geometry | null;
  deformed?: Geometry | null;
  curve?: Curve | null;
}

function checkedGeometry(node: BaseList2D, hook: string, call: () => unknown): Geometry | null {
  const checked = (): Geometry | null => {
    const geometry = call() ?? null;
    if (geometry === null || geometry instanceof Geometry) return geometry;
    throw new PlinthError('invalid-argument', 'the result is not a Geometry');
  };
  return askPlugin(node, hook, checked) ?? null;
}

/** Something with a place in space. Its type may give it a mesh, a light or a lens. */
export class BaseObject extends BaseList2D {
  /** @internal */
  declare nodeData: ObjectData;
  /** Null while stale. A stale object has only stale descendants. */
  private worldMatrix: Matrix | null = null;
  private derived: Derived | null = null;
  /** Stands for the world matrix, once some object has read it. */
  private place: Source | null = null;

  /** Makes an object of a registered type, given by id (`Ocube`) or key (`'cube'`). */
  static alloc(type: number | string): BaseObject {
    return new BaseObject(requireNodeType(type, Obase, 'object')).start();
  }

  /** Position, rotation and scale, relative to the parent. */
  getTransform(): Transform {
    return {
      position: this.get(TRANSFORM.position),
      rotation: this.get(TRANSFORM.rotation),
      scale: this.get(TRANSFORM.scale),
    };
  }

  setTransform(transform: Partial<Transform>): void {
    this.setAll(TRANSFORM, transform);
  }

  /** The local matrix. */
  getMl(): Matrix {
    return composeMatrix(this.getTransform());
  }

  setMl(matrix: Matrix): void {
    this.setTransform(decomposeMatrix(matrix));
  }

  /** The world matrix. */
  getMg(): Matrix {
    if (currentReader()) noteRead((this.place ??= { readers: null }));
    return this.worldMatrix ?? readFor(null, () => this.computeMg());
  }

  private computeMg(): Matrix {
    const stale: BaseObject[] = [this];
    let above = this.getUp();
    for (; above && !above.worldMatrix; above = above.getUp()) stale.push(above);
    let matrix = above?.worldMatrix ?? Matrix.IDENTITY;
    for (const object of stale.reverse()) object.worldMatrix = matrix = matrix.mul(object.getMl());
    return matrix;
  }

  /** Does nothing under a parent that is scaled to zero, where no local matrix gives the result. */
  setMg(matrix: Matrix): void {
    const toLocal = this.getUpMg().getInverse();
    if (toLocal) this.setMl(toLocal.mul(matrix));
  }

  /** The parent's world matrix. */
  getUpMg(): Matrix {
    return this.getUp()?.getMg() ?? Matrix.IDENTITY;
  }

  /** The mesh as the object's type makes it. */
  getGeometry(): Geometry | null {
    return this.derive('geometry', () =>
      checkedGeometry(this, 'getGeometry', () => this.nodeData.getGeometry?.(this)),
    );
  }

  /** The mesh after the object's tags have reshaped it, each in turn. */
  getDeformedGeometry(): Geometry | null {
    return this.derive('deformed', () =>
      this.getTags().reduce(
        (geometry, tag) =>
          geometry &&
          (checkedGeometry(tag, 'deform', () => tag.nodeData.deform?.(tag, geometry)) ?? geometry),
        this.getGeometry(),
      ),
    );
  }

  getCurve(): Curve | null {
    return this.derive('curve', () =>
      askPlugin(this, 'getCurve', () => this.nodeData.getCurve?.(this)),
    );
  }

  getLight(): LightSource | null {
    if (base.isSwitchedOff(this)) return null;
    return askPlugin(this, 'getLight', () => checkedLight(this.nodeData.getLight?.(this))) ?? null;
  }

  getLens(): Lens | null {
    return askPlugin(this, 'getLens', () => checkedLens(this.nodeData.getLens?.(this))) ?? null;
  }

  /** The material that the object's tags give each primitive of its geometry. */
  getPartMaterials(): (BaseMaterial | null)[] {
    const materials = (this.getGeometry()?.primitives ?? []).map((): BaseMaterial | null => null);
    for (const tag of this.getTags()) {
      const assignment = tag.getMaterialAssignment();
      if (assignment?.part === null) materials.fill(assignment.material);
      else if (assignment && assignment.part < materials.length)
        materials[assignment.part] = assignment.material;
    }
    return materials;
  }

  override getDown(): this | null {
    noteRead(this);
    return super.getDown();
  }

  getFirstTag(): BaseTag | null {
    return this.findBranch<BaseTag>(TAGS)?.getFirst() ?? null;
  }

  getTags(): BaseTag[] {
    return this.findBranch<BaseTag>(TAGS)?.getItems() ?? [];
  }

  /** The first tag of a type. */
  getTag(type: number): BaseTag | null {
    return this.getTags().find((tag) => tag.isInstanceOf(type)) ?? null;
  }

  override getBranchInfo(options?: { onlyWithChildren?: boolean }): BranchInfo[] {
    this.getBranch(TAGS);
    return super.getBranchInfo(options);
  }

  /** After `pred`, or first. */
  insertTag(tag: BaseTag, pred: BaseTag | null = null): void {
    this.getBranch<BaseTag>(TAGS).insert(tag, null, pred);
  }

  /** @internal */
  override containerChanged(id: number): void {
    if (!base.TRANSFORM_IDS.includes(id)) {
      super.containerChanged(id);
      return;
    }
    this.noteChange(DIRTYFLAGS.MATRIX);
    this.placeChanged();
  }

  /** @internal */
  override noteChange(flags: number): void {
    // An edit to the object is announced anyway; one to what it holds is not.
    if (flags === DIRTYFLAGS.CHILDREN) this.dropDerived();
    else if (flags & RESHAPING) this.derived = null;
    super.noteChange(flags);
  }

  /** @internal Forgets what was worked out, and tells whether there was any. */
  dropDerived(): boolean {
    if (!this.derived) return false;
    this.derived = null;
    this.raiseDirty(DIRTYFLAGS.CACHE);
    this.document?.refreshed.emit(this);
    return true;
  }

  /** Kept until the object changes, or anything else that `work` has read. */
  private derive<Key extends keyof Derived>(
    key: Key,
    work: () => Derived[Key],
  ): NonNullable<Derived[Key]> | null {
    this.checkAlive();
    noteRead(this);
    const derived = (this.derived ??= {});
    if (derived[key] === undefined) {
      // Objects that read one another in a ring get nothing, instead of recursing.
      derived[key] = null;
      if (!base.isSwitchedOff(this)) derived[key] = readFor(this, work) ?? null;
    }
    return derived[key] ?? null;
  }

  protected override placeChanged(): void {
    let wasFresh = this.forgetPlace();
    for (
      let object = nextInTree(this, this, wasFresh);
      object;
      object = nextInTree(object, this, wasFresh)
    )
      wasFresh = object.forgetPlace();
  }

  private forgetPlace(): boolean {
    const wasFresh = this.worldMatrix !== null;
    this.worldMatrix = null;
    if (this.place) staleReaders(this.place);
    return wasFresh;
  }
}
