import { Matrix } from '../../../shared/data/Matrix';
import { composeMatrix, decomposeMatrix, type Transform } from '../../../shared/data/transform';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { Curve } from '../../../shared/scene/Curve';
import type { Geometry } from '../../../shared/scene/Geometry';
import type { Lens, LightSource } from '../../../shared/scene/optics';
import { aimedTransform, aimOf, mayBeAimed } from '../derived/aiming';
import { type CopyLayout, layOutCopies, takeCopies } from '../derived/copyLayout';
import { noteRead, readFor, type Source } from '../derived/dependencies';
import { derive, type Derived } from '../derived/derive';
import { buildMesh, deformMesh } from '../derived/objectMesh';
import { forgetUsedUp, isUsedUp } from '../derived/usedUp';
import { staleWorldMatrices, worldMatrixOf } from '../derived/worldMatrix';
import * as base from '../parameters/baseParameters';
import { checkedLens, checkedLight } from '../types/checkedAnswers';
import type { Copy, ObjectData } from '../types/NodeData';
import { Obase } from '../types/nodeIds';
import { requireNodeType } from '../types/nodeTypes';
import { askPlugin } from '../types/pluginCalls';
import { BaseList2D } from './BaseList2D';
import type { BaseMaterial } from './BaseMaterial';
import type { BaseTag } from './BaseTag';
import { TAGS } from './branchKinds';
import type { BranchInfo } from './HierarchyObject';
import { DIRTYFLAGS, NBIT } from './nodeBits';
import { listSubtree } from './walk';

const TRANSFORM = {
  position: base.ID_BASEOBJECT_REL_POSITION,
  rotation: base.ID_BASEOBJECT_REL_ROTATION,
  scale: base.ID_BASEOBJECT_REL_SCALE,
};

const VISIBILITY_ID = base.ID_BASEOBJECT_VISIBILITY_EDITOR.id.at(0).id;
const ENABLED_ID = base.ID_BASEOBJECT_GENERATOR_FLAG.id.at(0).id;

/** The kinds of change that can alter a mesh. */
const RESHAPING = DIRTYFLAGS.DATA | DIRTYFLAGS.CACHE;

/** Something with a place in space. Its type may give it a mesh, a light or a lens. */
export class BaseObject extends BaseList2D {
  /** @internal */
  declare nodeData: ObjectData;
  /** @internal Null while stale. A stale object has only stale descendants. */
  worldMatrix: Matrix | null = null;
  /** @internal */
  derived: Derived | null = null;
  /** @internal Stands for the world matrix, once some object has read it. */
  place: Source | null = null;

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

  /** The transform as it is drawn: the stored one, turned by a tag that aims the object. */
  getShownTransform(): Transform {
    const aim = readFor(null, () => aimOf(this));
    // This makes whoever asks depend on the target too.
    if (mayBeAimed(this)) void this.getMg();
    return aim ? aimedTransform(this, aim) : this.getTransform();
  }

  /** The local matrix, as it is stored. */
  getMl(): Matrix {
    return composeMatrix(this.getTransform());
  }

  setMl(matrix: Matrix): void {
    this.setTransform(decomposeMatrix(matrix));
  }

  /** The world matrix. */
  getMg(): Matrix {
    return worldMatrixOf(this);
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
    return derive(this, 'geometry', () => buildMesh(this));
  }

  /** The mesh after the object's tags have reshaped it, each in turn. */
  getDeformedGeometry(): Geometry | null {
    return derive(this, 'deformed', () => deformMesh(this));
  }

  getCurve(): Curve | null {
    return derive(this, 'curve', () =>
      askPlugin(this, 'getCurve', () => this.nodeData.getCurve?.(this)),
    );
  }

  /** @internal What the type's hook gives; none if they are too many. */
  getCopies(): readonly Copy[] | null {
    if (!this.nodeData.getCopies) return null;
    return derive(this, 'copies', () =>
      askPlugin(this, 'getCopies', () => takeCopies(this.nodeData.getCopies?.(this) ?? [])),
    );
  }

  /** @internal */
  getCopyLayout(): CopyLayout | null {
    return this.nodeData.getCopies ? derive(this, 'layout', () => layOutCopies(this)) : null;
  }

  /** Why a generator shows none of its copies: they form a ring, or are too many. */
  getCopyProblem(): string | null {
    return this.getCopyLayout()?.problem ?? null;
  }

  getLight(): LightSource | null {
    if (!this.nodeData.getLight || base.isSwitchedOff(this) || isUsedUp(this)) return null;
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
  override isProtected(entry: DescEntry): boolean {
    const { id } = entry.root;
    return (
      super.isProtected(entry) ||
      (this.getNBit(NBIT.PROTECTION) && base.TRANSFORM_IDS.includes(id.at(0).id)) ||
      this.getTags().some((tag) =>
        askPlugin(tag, 'isProtecting', () => tag.nodeData.isProtecting?.(tag, id)),
      )
    );
  }

  /** @internal */
  override mayRestrictEdits(): boolean {
    return (
      super.mayRestrictEdits() ||
      this.getNBit(NBIT.PROTECTION) ||
      this.getTags().some(({ nodeData }) => 'isProtecting' in nodeData || 'getAim' in nodeData)
    );
  }

  /** @internal */
  override isEnabled(root: DescEntry): boolean {
    return super.isEnabled(root) && !(root.id.equals(TRANSFORM.rotation.id) && aimOf(this));
  }

  /** @internal */
  override containerChanged(id: number): void {
    if (id === ENABLED_ID && this.nodeData.usesChildren)
      for (const object of listSubtree(this)) this.document?.refreshed.emit(object);
    if (!base.TRANSFORM_IDS.includes(id)) {
      super.containerChanged(id);
      return;
    }
    this.noteChange(DIRTYFLAGS.MATRIX);
    this.placeChanged();
    this.document?.evaluation.noteEdit(this, id);
  }

  /** @internal */
  override valueChanged(id: number): void {
    this.containerChanged(id);
    const doc = this.document;
    if (base.TRANSFORM_IDS.includes(id)) doc?.moved.emit(this);
    else if (id !== VISIBILITY_ID) doc?.refreshed.emit(this);
    else for (const object of listSubtree(this)) doc?.refreshed.emit(object);
  }

  /** @internal */
  override noteChange(flags: number): void {
    if (flags & DIRTYFLAGS.CHILDREN || this.nodeData.usesChildren) forgetUsedUp();
    // An edit to the object is announced anyway; one to what it holds is not.
    if (flags === DIRTYFLAGS.CHILDREN) this.dropDerived();
    else if (flags & RESHAPING) this.derived = null;
    super.noteChange(flags);
  }

  /** @internal Forgets what was worked out, and tells whether there was any. */
  dropDerived(): boolean {
    if (this.worldMatrix && mayBeAimed(this)) {
      this.placeChanged();
      this.document?.moved.emit(this);
    }
    if (!this.derived) return false;
    this.derived = null;
    this.raiseDirty(DIRTYFLAGS.CACHE);
    this.document?.refreshed.emit(this);
    return true;
  }

  /** @internal */
  protected override placeChanged(): void {
    staleWorldMatrices(this);
  }
}
