import { Group, Matrix4, type Object3D } from 'three';
import { Batch, type Paint } from './Batch';
import type { CopySet } from './CopySet';
import type { Shape } from './Shape';

export interface Part {
  readonly shape: Shape;
  readonly paint: Paint;
  /** Without it, the shape is shown once, where its object is. */
  readonly copies?: CopySet;
}

/** A part with so many copies that they have batches of their own, and move as one. */
interface Crowd extends Part {
  readonly index: number;
  readonly batches: readonly Batch[];
}

interface ShownCopies {
  readonly crowds: Crowd[];
  /** The other copies, which share batches with the rest of the scene. */
  readonly slots: (readonly [batch: Batch, key: number])[];
}

const LEAST_CROWD = 256;
const scratch = new Matrix4();

/** Objects that are drawn together, sorted into batches. */
export class Layer {
  readonly group = new Group();
  readonly batches = new Set<Batch>();
  private readonly batchesByShape = new Map<Shape, Map<Paint, (Batch | undefined)[]>>();
  private readonly batchesByObject = new Map<number, readonly Batch[]>();
  private readonly copiesByObject = new Map<number, ShownCopies>();
  private readonly childIndices = new Map<Object3D, number>();
  private lastCopyKey = 0;

  /** Replaces what the object showed. Its own parts come before its copies. With no parts it leaves the layer. */
  show(object: number, parts: readonly Part[], matrix: Matrix4): void {
    this.showCopies(object, parts, matrix);
    const before = this.batchesByObject.get(object);
    if (!before && parts.length === 0) return;
    const isMirrored = matrix.determinant() < 0;
    const own = parts.at(-1)?.copies ? parts.filter(({ copies }) => !copies) : parts;
    const batches = own.map((part) => this.batchFor(part, isMirrored));
    batches.forEach((batch, index) => batch.place(object, object, index, matrix));
    for (const batch of before ?? []) if (!batches.includes(batch)) this.leave(batch, object);
    if (batches.length > 0) this.batchesByObject.set(object, batches);
    else this.batchesByObject.delete(object);
  }

  /** What a frame of it takes, in triangles. */
  get work(): number {
    let work = 0;
    for (const { mesh, shape } of this.batches) work += mesh.count * shape.work;
    return work;
  }

  /** Call it before drawing: a paint may have changed its material. */
  repaint(): void {
    for (const { mesh, paint, shape } of this.batches) mesh.material = paint.materialFor(shape);
  }

  private showCopies(object: number, parts: readonly Part[], matrix: Matrix4): void {
    const before = this.copiesByObject.get(object);
    if (!before && !parts.at(-1)?.copies) return;
    const unused = new Map(before?.crowds.map((crowd) => [crowd.index, crowd]));
    const shown: ShownCopies = { crowds: [], slots: [] };
    for (const [index, part] of parts.entries()) {
      const { shape, paint, copies } = part;
      if (!copies) continue;
      if (copies.count >= LEAST_CROWD) {
        const old = unused.get(index);
        const isSame = old?.copies === copies && old.shape === shape && old.paint === paint;
        if (isSame) unused.delete(index);
        const batches = isSame ? old.batches : this.gather(object, index, part, copies);
        for (const batch of batches) batch.moveAll(matrix);
        shown.crowds.push({ ...part, index, batches });
        continue;
      }
      for (let copy = 0; copy < copies.count; copy++) {
        const world = copies.matrixAt(copy, scratch).premultiply(matrix);
        const batch = this.batchFor(part, world.determinant() < 0);
        batch.place(--this.lastCopyKey, object, index, world);
        shown.slots.push([batch, this.lastCopyKey]);
      }
    }
    for (const [batch, key] of before?.slots ?? []) this.leave(batch, key);
    for (const { batches } of unused.values()) for (const batch of batches) this.drop(batch);
    if (shown.crowds.length + shown.slots.length > 0) this.copiesByObject.set(object, shown);
    else this.copiesByObject.delete(object);
  }

  private gather(object: number, index: number, part: Part, copies: CopySet): Batch[] {
    const pair: (Batch | undefined)[] = [];
    for (let copy = 0; copy < copies.count; copy++) {
      const isMirrored = copies.matrixAt(copy, scratch).determinant() < 0;
      (pair[Number(isMirrored)] ??= this.add(part, isMirrored)).append(object, index, scratch);
    }
    return pair.filter((batch) => batch !== undefined);
  }

  private batchFor({ shape, paint }: Part, isMirrored: boolean): Batch {
    const byPaint = this.batchesByShape.get(shape) ?? new Map<Paint, (Batch | undefined)[]>();
    const pair = byPaint.get(paint) ?? [];
    const known = pair[Number(isMirrored)];
    if (known) return known;
    const batch = (pair[Number(isMirrored)] = this.add({ shape, paint }, isMirrored));
    this.batchesByShape.set(shape, byPaint.set(paint, pair));
    return batch;
  }

  private add({ shape, paint }: Part, isMirrored: boolean): Batch {
    const batch = new Batch(shape, paint, isMirrored);
    this.batches.add(batch);
    this.childIndices.set(batch.mesh, this.group.children.length);
    this.group.add(batch.mesh);
    return batch;
  }

  private leave(batch: Batch, key: number): void {
    batch.remove(key);
    if (batch.objects.length > 0) return;
    const byPaint = this.batchesByShape.get(batch.shape);
    const pair = byPaint?.get(batch.paint) ?? [];
    pair[Number(batch.isMirrored)] = undefined;
    if (!pair.some(Boolean)) byPaint?.delete(batch.paint);
    if (byPaint?.size === 0) this.batchesByShape.delete(batch.shape);
    this.drop(batch);
  }

  private drop(batch: Batch): void {
    this.batches.delete(batch);
    this.detach(batch.mesh);
    batch.mesh.dispose();
  }

  /** three's own removal searches and shifts all the children, which is quadratic for many meshes. */
  private detach(mesh: Object3D): void {
    const { children } = this.group;
    const index = this.childIndices.get(mesh) ?? 0;
    const last = children.pop();
    if (last && last !== mesh) {
      children[index] = last;
      this.childIndices.set(last, index);
    }
    this.childIndices.delete(mesh);
    mesh.parent = null;
  }
}
