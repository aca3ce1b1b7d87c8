import { type Box3, type Matrix4, Vector3 } from 'three';

const [centre, half, extent] = [new Vector3(), new Vector3(), new Vector3()];

/** As `Box3.applyMatrix4`, without transforming eight corners. */
export function transformBox(box: Box3, matrix: Matrix4, target: Box3): Box3 {
  if (box.isEmpty()) return target.makeEmpty();
  const { abs } = Math;
  const e = matrix.elements;
  box.getCenter(centre).applyMatrix4(matrix);
  const { x, y, z } = box.getSize(half).multiplyScalar(0.5);
  extent.set(
    abs(e[0]) * x + abs(e[4]) * y + abs(e[8]) * z,
    abs(e[1]) * x + abs(e[5]) * y + abs(e[9]) * z,
    abs(e[2]) * x + abs(e[6]) * y + abs(e[10]) * z,
  );
  target.min.subVectors(centre, extent);
  target.max.addVectors(centre, extent);
  return target;
}
