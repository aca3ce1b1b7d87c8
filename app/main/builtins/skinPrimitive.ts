import type { Primitive } from '../sdk';
import type { Influences } from './skinBinding';

/**
 * Moves the primitive's own arrays. `matrices` holds twelve elements for each joint.
 * This runs on every frame of playback, so it works in plain numbers and allocates nothing.
 */
export function skinPrimitive(
  { positions, normals, tangents }: Primitive,
  { joints, weights }: Influences,
  matrices: Float64Array,
): void {
  const vertexCount = positions.length / 3;
  const perVertex = weights.length / vertexCount;
  if (!Number.isInteger(perVertex)) return;
  for (let vertex = 0, next = 0; vertex < vertexCount; vertex++) {
    // prettier-ignore
    let ax = 0, ay = 0, az = 0, bx = 0, by = 0, bz = 0, cx = 0, cy = 0, cz = 0, ox = 0, oy = 0, oz = 0;
    for (const end = next + perVertex; next < end; next++) {
      const weight = weights[next] ?? 0;
      if (weight === 0) continue;
      const at = ((joints[next] ?? 0) | 0) * 12;
      ax += weight * (matrices[at] ?? 0);
      ay += weight * (matrices[at + 1] ?? 0);
      az += weight * (matrices[at + 2] ?? 0);
      bx += weight * (matrices[at + 3] ?? 0);
      by += weight * (matrices[at + 4] ?? 0);
      bz += weight * (matrices[at + 5] ?? 0);
      cx += weight * (matrices[at + 6] ?? 0);
      cy += weight * (matrices[at + 7] ?? 0);
      cz += weight * (matrices[at + 8] ?? 0);
      ox += weight * (matrices[at + 9] ?? 0);
      oy += weight * (matrices[at + 10] ?? 0);
      oz += weight * (matrices[at + 11] ?? 0);
    }

    const at = vertex * 3;
    let x = positions[at] ?? 0;
    let y = positions[at + 1] ?? 0;
    let z = positions[at + 2] ?? 0;
    positions[at] = ax * x + bx * y + cx * z + ox;
    positions[at + 1] = ay * x + by * y + cy * z + oy;
    positions[at + 2] = az * x + bz * y + cz * z + oz;

    if (normals) {
      // By the cofactors, which keep a normal square to a stretched surface.
      const ux = by * cz - bz * cy;
      const uy = bz * cx - bx * cz;
      const uz = bx * cy - by * cx;
      const side = ax * ux + ay * uy + az * uz < 0 ? -1 : 1;
      x = side * (normals[at] ?? 0);
      y = side * (normals[at + 1] ?? 0);
      z = side * (normals[at + 2] ?? 0);
      setDirection(
        normals,
        at,
        ux * x + (cy * az - cz * ay) * y + (ay * bz - az * by) * z,
        uy * x + (cz * ax - cx * az) * y + (az * bx - ax * bz) * z,
        uz * x + (cx * ay - cy * ax) * y + (ax * by - ay * bx) * z,
      );
    }
    if (tangents) {
      x = tangents[vertex * 4] ?? 0;
      y = tangents[vertex * 4 + 1] ?? 0;
      z = tangents[vertex * 4 + 2] ?? 0;
      setDirection(
        tangents,
        vertex * 4,
        ax * x + bx * y + cx * z,
        ay * x + by * y + cy * z,
        az * x + bz * y + cz * z,
      );
    }
  }
}

function setDirection(values: Float32Array, at: number, x: number, y: number, z: number): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  if (length === 0) return;
  values[at] = x / length;
  values[at + 1] = y / length;
  values[at + 2] = z / length;
}
