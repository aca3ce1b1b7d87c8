import { Group, type Matrix4, type Object3D } from 'three';
import { Batch, type Paint } from './Batch';
import type { Shape } from './Shape';

export interface Part {
  readonly shape: Shape;
  readonly paint: Paint;
}

/** Objects that are drawn together, sorted into batches. */
export class Layer {
  readonly group = new Group();
  readonly batches = new Set<Batch>();
  private readonly batchesByShape = new Map<Shape, Map<Paint, (Batch | undefined)[]>>();
  private readonly batchesByObject = new Map<number, readonly Batch[]>();
  private readonly childIndices = new Map<Object3D, number>();

  /** Replaces what the object showed. With no parts it leaves the layer. */
  show(object: number, parts: readonly Part[], matrix: Matrix4): void {
    const before = this.batchesByObject.get(object);
    if (!before && parts.length === 0) return;
    const isMirrored = matrix.determinant() < 0;
    const batches = parts.map((part) => this.batchFor(part, isMirrored));
    for (const batch of batches) batch.place(object, matrix);
    for (const batch of before ?? []) if (!batches.includes(batch)) this.leave(batch, object);
    if (batches.length > 0) this.batchesByObject.set(object, batches);
    else this.batchesByObject.delete(object);
  }

  /** Call it before drawing: a paint may have changed its material. */
  repaint(): void {
    for (const { mesh, paint, shape } of this.batches) mesh.material = paint.materialFor(shape);
  }

  private batchFor({ shape, paint }: Part, isMirrored: boolean): Batch {
    const byPaint = this.batchesByShape.get(shape) ?? new Map<Paint, (Batch | undefined)[]>();
    const pair = byPaint.get(paint) ?? [];
    const known = pair[Number(isMirrored)];
    if (known) return known;
    const batch = (pair[Number(isMirrored)] = new Batch(shape, paint, isMirrored));
    this.batchesByShape.set(shape, byPaint.set(paint, pair));
    this.batches.add(batch);
    this.childIndices.set(batch.mesh, this.group.children.length);
    this.group.add(batch.mesh);
    return batch;
  }

  private leave(batch: Batch, object: number): void {
    batch.remove(object);
    if (batch.objects.length > 0) return;
    const byPaint = this.batchesByShape.get(batch.shape);
    const pair = byPaint?.get(batch.paint) ?? [];
    pair[Number(batch.isMirrored)] = undefined;
    if (!pair.some(Boolean)) byPaint?.delete(batch.paint);
    if (byPaint?.size === 0) this.batchesByShape.delete(batch.shape);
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
