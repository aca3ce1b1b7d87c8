import { Box3, Matrix4 } from 'three';
import type { Batch } from '../scene/Batch';
import { transformBox } from '../scene/transformBox';

const matrix = new Matrix4();
const box = new Box3();

/** Visits the world bounds of each copy that the batch draws. The box is reused. */
export function forEachBox({ mesh, shape }: Batch, visit: (box: Box3) => void): void {
  for (let slot = 0; slot < mesh.count; slot++) {
    mesh.getMatrixAt(slot, matrix);
    transformBox(shape.box, matrix.premultiply(mesh.matrix), box);
    if (Number.isFinite(box.min.lengthSq() + box.max.lengthSq())) visit(box);
  }
}
