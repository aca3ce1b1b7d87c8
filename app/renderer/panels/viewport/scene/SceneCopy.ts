import { Box3, Matrix4, Vector3 } from 'three';
import {
  CURVE_MATERIAL,
  type Look,
  NO_MATERIAL,
  unpackMarkers,
  unpackPlacements,
  type ViewMesh,
  type ViewPatch,
  type ViewSelection,
} from '../../../../shared/protocol/viewportMessages';
import { CopySet } from './CopySet';
import { CurvePaint } from './CurvePaint';
import { helperShapeOf, NULL_SHAPE } from './helperShapes';
import type { ImageCache } from './ImageCache';
import { Layer, type Part } from './Layer';
import { MarkPaints } from './MarkPaints';
import { Paints } from './Paints';
import { readMatrix } from './readMatrix';
import { SceneEnvironment } from './SceneEnvironment';
import { SceneLights } from './SceneLights';
import { ShapeCache } from './ShapeCache';
import { transformBox } from './transformBox';

export interface ViewObject {
  readonly matrix: Matrix4;
  look: Look;
  parts: readonly Part[];
  /** The layers do not show it as it is. */
  isStale: boolean;
}

/** One primitive of an object. A helper has no part. */
export interface Target {
  readonly node: number;
  readonly part?: number;
}

const GONE: ViewObject = { matrix: new Matrix4(), look: {}, parts: [], isStale: false };
const NO_PARTS: readonly Part[] = [];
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
    for (const marker of unpackMarkers(removed)) this.remove(marker);
    for (const [material, surface] of surfaces) this.paints.set(material, surface);
    const touched: number[] = [];
    const touch = (marker: number, object: ViewObject): void => {
      if (!object.isStale) touched.push(marker);
      object.isStale = true;
    };
    for (const { look, objects } of looks) {
      const parts = this.partsOf(look);
      for (const marker of unpackMarkers(objects)) {
        let object = this.objects.get(marker);
        if (!object)
          this.objects.set(
            marker,
            (object = { matrix: new Matrix4(), look, parts, isStale: false }),
          );
        object.look = look;
        object.parts = parts;
        touch(marker, object);
      }
    }
    for (const [marker, elements] of unpackPlacements(placements)) {
      const object = this.objects.get(marker);
      if (!object) continue;
      readMatrix(elements, 0, object.matrix);
      touch(marker, object);
    }
    for (const marker of selection ? this.select(selection) : []) {
      const object = this.objects.get(marker);
      if (object) touch(marker, object);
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
    const all = [...markers];
    const box = this.meshBoundsOf(all);
    if (!box.isEmpty()) return box;
    const origin = new Vector3();
    for (const marker of all) {
      const object = this.objects.get(marker);
      if (object) box.expandByPoint(origin.setFromMatrixPosition(object.matrix));
    }
    return box;
  }

  meshBoundsOf(markers: readonly number[]): Box3 {
    const box = new Box3();
    for (const marker of markers) expand(box, this.objects.get(marker) ?? GONE);
    return box;
  }

  freeUnused(): void {
    const batches = [...this.surfaces.batches];
    this.shapes.keepOnly(new Set(batches.map(({ shape }) => shape)));
    this.paints.keepOnly(new Set(batches.map(({ paint }) => paint)), this.environment.imageKeys);
  }

  clear(): void {
    for (const marker of this.objects.keys()) this.remove(marker);
    this.paints.clear();
    this.reach.makeEmpty();
  }

  private remove(marker: number): void {
    if (this.objects.delete(marker)) this.show(marker);
  }

  /** Returns the objects that look different for it. */
  private select(selection: ViewSelection): number[] {
    const { selected, marked } = this;
    this.selected = new Set(unpackMarkers(selection.selected));
    this.marked = new Set([...this.selected, ...unpackMarkers(selection.below)]);
    return [...marked, ...this.marked].filter(
      (marker) =>
        marked.has(marker) !== this.marked.has(marker) ||
        selected.has(marker) !== this.selected.has(marker),
    );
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
    object.isStale = false;
    const isMarked = this.marked.has(marker);
    this.surfaces.show(marker, parts, matrix);
    this.lights.show(marker, look.light, matrix);
    this.environment.show(marker, look.environment);
    expand(this.reach, object);

    const masks: Part[] = isMarked
      ? parts.map(({ shape, paint, copies }) => ({
          shape,
          paint: marks.selectionMask.over(paint),
          copies,
        }))
      : [];
    const dropPart = dropTarget?.node === marker ? parts[dropTarget.part ?? 0] : undefined;
    if (dropPart) masks.push({ ...dropPart, paint: marks.dropMask.over(dropPart.paint) });
    this.masks.show(marker, masks, matrix);

    const isBare = object !== GONE && parts.length === 0 && this.selected.has(marker);
    const shape = helperShapeOf(look) ?? (isBare ? NULL_SHAPE : null);
    const paint = isMarked ? marks.selectedHelper : look.light ? marks.light : marks.camera;
    this.helpers.show(marker, shape ? [{ shape, paint }] : NO_PARTS, matrix);
  }
}

function expand(box: Box3, { parts, matrix }: ViewObject): void {
  for (const { shape, copies } of parts) {
    transformBox(copies?.boxOf(shape) ?? shape.box, matrix, scratch);
    // A value beyond the range of a float must not take the view with it.
    if (Number.isFinite(scratch.min.lengthSq() + scratch.max.lengthSq())) box.union(scratch);
  }
}
