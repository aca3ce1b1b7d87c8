import { Matrix4, Sphere, type TypedArray, type Vector3 } from 'three';
import type { Batch } from './Batch';

const IDENTITY = new Matrix4();
const sphere = new Sphere();

/**
 * Visits a sphere in the world round each slot of the batch, or each of those given. The sphere is reused.
 * It reads the matrices where they lie, since picking and sketching go through a whole scene.
 */
export function forEachSphere(
  { mesh, shape }: Batch,
  visit: (sphere: Sphere, slot: number) => void,
  slots?: readonly number[],
): void {
  const words = mesh.instanceMatrix.array;
  const { center } = shape.sphere;
  const radius = shape.sphere.radius * mesh.matrix.getMaxScaleOnAxis();
  const isInWorld = mesh.matrix.equals(IDENTITY);
  const count = slots?.length ?? mesh.count;
  for (let index = 0; index < count; index++) {
    const slot = slots?.[index] ?? index;
    const at = slot * 16;
    sphere.center.x = rowTimes(words, at, center);
    sphere.center.y = rowTimes(words, at + 1, center);
    sphere.center.z = rowTimes(words, at + 2, center);
    if (!isInWorld) sphere.center.applyMatrix4(mesh.matrix);
    const longest = Math.max(squared(words, at), squared(words, at + 4), squared(words, at + 8));
    sphere.radius = radius * Math.sqrt(longest);
    visit(sphere, slot);
  }
}

/** The row of a matrix that starts at this word, times a point. */
function rowTimes(words: TypedArray, at: number, { x, y, z }: Vector3): number {
  return (
    (words[at] ?? 0) * x +
    (words[at + 4] ?? 0) * y +
    (words[at + 8] ?? 0) * z +
    (words[at + 12] ?? 0)
  );
}

function squared(words: TypedArray, at: number): number {
  const x = words[at] ?? 0;
  const y = words[at + 1] ?? 0;
  const z = words[at + 2] ?? 0;
  return x * x + y * y + z * z;
}
