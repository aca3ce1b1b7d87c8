import { Box3, Matrix4 } from 'three';
import type { Batch } from '../scene/Batch';

const matrix = new Matrix4();
const box = new Box3();

/** Visits the world bounds of each copy that the batch draws. The box is reused. */
export function forEachBox({ mesh, shape }: Batch, visit: (box: Box3) => void): void {
  mesh.updateMatrix();
  for (let slot = 0; slot < mesh.count; slot++) {
    mesh.getMatrixAt(slot, matrix);
    box.copy(shape.box).applyMatrix4(matrix.premultiply(mesh.matrix));
    if (Number.isFinite(box.min.lengthSq() + box.max.lengthSq())) visit(box);
  }
}
