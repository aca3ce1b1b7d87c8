import { Box3, Matrix4, Vector3 } from 'three';
import {
  CURVE_MATERIAL,
  type Look,
  NO_MATERIAL,
  unpackPlacements,
  type ViewMesh,
  type ViewPatch,
} from '../../../../shared/protocol/viewportMessages';
import { CopySet } from './CopySet';
import { CurvePaint } from './CurvePaint';
import { helperShapeOf, NULL_SHAPE } from './helperShapes';
import type { ImageCache } from './ImageCache';
import { Layer, type Part } from './Layer';
import { MarkPaints } from './MarkPaints';
import { Paints } from './Paints';
import { SceneEnvironment } from './SceneEnvironment';
import { SceneLights } from './SceneLights';
import { ShapeCache } from './ShapeCache';

export interface ViewObject {
  readonly matrix: Matrix4;
  look: Look;
  parts: readonly Part[];
}

/** One primitive of an object. A helper has no part. */
export interface Target {
  readonly node: number;
  readonly part?: number;
}

const GONE: ViewObject = { matrix: new Matrix4(), look: {}, parts: [] };
const scratch = new Box3();

/** The window's copy of the scene, kept up to date by patches. */
export class SceneCopy {
  readonly objects = new Map<number, ViewObject>();
  readonly surfaces = new Layer();
  readonly helpers = new Layer();
  /** What gets an outline. */
  readonly masks = new Layer();
  readonly lights = new SceneLights();
  readonly environment: SceneEnvironment;
  readonly marks = new MarkPaints();
  readonly shapes = new ShapeCache();
  /** Holds all that the scene has shown. It never shrinks, which would take a look at every object. */
  readonly reach = new Box3();
  selected: ReadonlySet<number> = new Set();
  /** The selected objects and all below them. */
  marked: ReadonlySet<number> = new Set();
  private dropTarget: Target | null = null;
  private readonly paints: Paints;
  private readonly curvePaint = new CurvePaint();

  constructor(images: ImageCache) {
    this.paints = new Paints(images);
    this.environment = new SceneEnvironment(images, this.lights);
  }

  /** The patch's meshes must have been loaded. */
  apply({ scene, removed, surfaces, looks, placements, selection }: ViewPatch): void {
    if (scene !== undefined) this.clear();
    const touched = new Set(removed);
    for (const marker of removed) this.objects.delete(marker);
    for (const [material, surface] of surfaces) this.paints.set(material, surface);
    for (const { look, objects } of looks) {
      const parts = this.partsOf(look);
      for (const marker of objects) {
        const matrix = this.objects.get(marker)?.matrix ?? new Matrix4();
        this.objects.set(marker, { matrix, look, parts });
        touched.add(marker);
      }
    }
    for (const [marker, elements] of unpackPlacements(placements)) {
      const { matrix } = this.objects.get(marker) ?? {};
      for (const [index, value] of elements.entries())
        if (matrix) matrix.elements[index + Math.floor(index / 3)] = value;
      touched.add(marker);
    }
    if (selection) {
      for (const marker of this.marked) touched.add(marker);
      this.selected = new Set(selection.selected);
      this.marked = new Set([...selection.selected, ...selection.below]);
      for (const marker of this.marked) touched.add(marker);
    }
    for (const marker of touched) this.show(marker);
  }

  /** Says whether that changed anything. */
  setDropTarget(target: Target | null): boolean {
    const before = this.dropTarget;
    if (before?.node === target?.node && before?.part === target?.part) return false;
    this.dropTarget = target;
    for (const changed of [before, target]) if (changed) this.show(changed.node);
    return true;
  }

  /** Round the meshes of these objects; if they have none, round their origins. */
  boundsOf(markers: Iterable<number>): Box3 {
    const [meshes, origins] = [new Box3(), new Box3()];
    const origin = new Vector3();
    for (const marker of markers) {
      const object = this.objects.get(marker);
      if (!object) continue;
      expand(meshes, object);
      origins.expandByPoint(origin.setFromMatrixPosition(object.matrix));
    }
    return meshes.isEmpty() ? origins : meshes;
  }

  freeUnused(): void {
    const batches = [...this.surfaces.batches];
    this.shapes.keepOnly(new Set(batches.map(({ shape }) => shape)));
    this.paints.keepOnly(new Set(batches.map(({ paint }) => paint)), this.environment.imageKeys);
  }

  clear(): void {
    for (const marker of this.objects.keys()) {
      this.objects.delete(marker);
      this.show(marker);
    }
    this.paints.clear();
    this.reach.makeEmpty();
  }

  private partsOf({ mesh, copies = [] }: Look): Part[] {
    return [
      ...(mesh ? this.partsOfMesh(mesh) : []),
      ...copies.flatMap((copied) => this.partsOfMesh(copied, new CopySet(copied.matrices))),
    ];
  }

  private partsOfMesh({ geometry, materials }: ViewMesh, copies?: CopySet): Part[] {
    return this.shapes.get(geometry).map((shape, index) => {
      const material = materials[index] ?? NO_MATERIAL;
      const paint = material === CURVE_MATERIAL ? this.curvePaint : this.paints.get(material);
      return { shape, paint, copies };
    });
  }

  private show(marker: number): void {
    const object = this.objects.get(marker) ?? GONE;
    const { matrix, look, parts } = object;
    const { marks, dropTarget } = this;
    const isMarked = this.marked.has(marker);
    this.surfaces.show(marker, parts, matrix);
    this.lights.show(marker, look.light, matrix);
    this.environment.show(marker, look.environment);
    expand(this.reach, object);

    const masks = isMarked
      ? parts.map((part) => ({ ...part, paint: marks.selectionMask.over(part.paint) }))
      : [];
    const dropPart = dropTarget?.node === marker ? parts[dropTarget.part ?? 0] : undefined;
    if (dropPart) masks.push({ ...dropPart, paint: marks.dropMask.over(dropPart.paint) });
    this.masks.show(marker, masks, matrix);

    const isBare = object !== GONE && parts.length === 0 && this.selected.has(marker);
    const shape = helperShapeOf(look) ?? (isBare ? NULL_SHAPE : null);
    const paint = isMarked ? marks.selectedHelper : look.light ? marks.light : marks.camera;
    this.helpers.show(marker, shape ? [{ shape, paint }] : [], matrix);
  }
}

function expand(box: Box3, { parts, matrix }: ViewObject): void {
  for (const { shape, copies } of parts) {
    scratch.copy(copies?.boxOf(shape) ?? shape.box).applyMatrix4(matrix);
    // A value beyond the range of a float must not take the view with it.
    if (Number.isFinite(scratch.min.lengthSq() + scratch.max.lengthSq())) box.union(scratch);
  }
}
