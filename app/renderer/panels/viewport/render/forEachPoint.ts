import { Matrix4, Vector3 } from 'three';
import { forEachBox } from '../lights/forEachBox';
import type { Batch } from '../scene/Batch';

/** A batch whose copies have more vertices than this in all is stood for by their boxes. */
const MOST_VERTICES = 2_000_000;

/** Visits world points that enclose what the batch draws. The point is reused. */
export function forEachPoint(batch: Batch, visit: (point: Vector3) => void): void {
  const { mesh, shape } = batch;
  const positions = shape.geometry.getAttribute('position');
  const point = new Vector3();
  if (mesh.count > 1 && positions.count * mesh.count > MOST_VERTICES) {
    forEachBox(batch, ({ min, max }) => {
      for (let at = 0; at < 8; at++)
        visit(point.set((at & 1 ? max : min).x, (at & 2 ? max : min).y, (at & 4 ? max : min).z));
    });
    return;
  }
  const matrix = new Matrix4();
  for (let slot = 0; slot < mesh.count; slot++) {
    mesh.getMatrixAt(slot, matrix);
    matrix.premultiply(mesh.matrix);
    for (let at = 0; at < positions.count; at++)
      visit(point.fromBufferAttribute(positions, at).applyMatrix4(matrix));
  }
}
