import { Matrix4 } from 'three';
import type { Batch } from '../scene/Batch';
import { forEachSphere } from '../scene/forEachSphere';
import type { Sight } from './Sight';

export const OUT_OF_VIEW = 0;
/** A radius of `TOP_PIXELS` and more. */
export const TOP_GRADE = 12;
const TOP_PIXELS = 32;

/** How large each slot of a batch is in the view. Each grade covers twice the area of the one before. */
export class Grades {
  bySlot = new Uint8Array();
  /** How many slots have each grade. */
  readonly counts = new Uint32Array(TOP_GRADE + 1);
  private sight: Sight | null = null;
  private readonly space = new Matrix4();
  private version = -1;

  constructor(private readonly batch: Batch) {}

  /** While the view stands still, and the batch is not drawn itself, it looks only at the slots that changed. */
  update(sight: Sight, wasDrawn: boolean): void {
    const { batch, counts } = this;
    const { count, matrix, instanceMatrix } = batch.mesh;
    const isKept =
      this.sight?.equals(sight) && this.space.equals(matrix) && this.bySlot.length === count;
    if (isKept && this.version === instanceMatrix.version) return;
    const slots = (isKept && !wasDrawn && batch.changedSlots) || undefined;
    this.sight = sight;
    this.version = instanceMatrix.version;
    this.space.copy(matrix);
    if (this.bySlot.length !== count) {
      this.bySlot = new Uint8Array(count);
      counts.fill(0)[OUT_OF_VIEW] = count;
    }
    const { bySlot } = this;
    const { frustum, pixelSize } = sight;
    const e = sight.toClip.elements;
    forEachSphere(
      batch,
      (sphere, slot) => {
        const { x, y, z } = sphere.center;
        const depth = Math.abs(e[3] * x + e[7] * y + e[11] * z + e[15]);
        const pixels = Math.min(sphere.radius / (depth * pixelSize), TOP_PIXELS);
        const grade = frustum.intersectsSphere(sphere)
          ? 33 - Math.clz32(pixels * pixels)
          : OUT_OF_VIEW;
        const before = bySlot[slot] ?? OUT_OF_VIEW;
        if (grade === before) return;
        bySlot[slot] = grade;
        counts[before] = (counts[before] ?? 0) - 1;
        counts[grade] = (counts[grade] ?? 0) + 1;
      },
      slots,
    );
  }
}
