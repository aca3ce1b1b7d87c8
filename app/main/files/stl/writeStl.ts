import type { SceneSnapshot } from '../models/snapshotScene';
import { flattenScene, listFlattened } from '../models/flattenScene';
import { faceNormal } from '../models/normals';
import { Pacer } from '../pacing/Pacer';
import type { SceneOutput, WriteOptions } from '../sceneFormats';
import { FACET_BYTES, HEADER_BYTES } from './layout';

/** Binary, with all the triangles in world space as one solid. */
export async function writeStl(
  snapshot: SceneSnapshot,
  path: string,
  options?: WriteOptions,
): Promise<SceneOutput> {
  const warnings = new Set(listFlattened(snapshot, 'STL'));
  const pacer = new Pacer(options);
  const count = snapshot.objects
    .flatMap(({ pieces }) => pieces)
    .reduce((sum, { geometry, matrices }) => sum + geometry.triangleCount * matrices.length, 0);
  if (count === 0) warnings.add('There are no triangles to write.');
  const file = Buffer.alloc(HEADER_BYTES + count * FACET_BYTES);
  file.write('Binary STL from Plinth');
  let offset = file.writeUInt32LE(count, HEADER_BYTES - 4);
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  for (const { parts } of flattenScene(snapshot))
    for (const { mode, positions, indices, material, colors } of parts) {
      if (material !== undefined || colors) warnings.add('STL has no materials or colours.');
      if (mode !== 'triangles')
        warnings.add('Points and lines were left out: STL has only triangles.');
      for (let at = 0; mode === 'triangles' && at < indices.length; at += 3) {
        writeFacet(view, offset, positions, indices, at);
        offset += FACET_BYTES;
        if (pacer.isDue()) await pacer.rest(offset / file.length);
      }
    }
  return { files: [{ path, content: file }], warnings: [...warnings] };
}

function writeFacet(
  view: DataView,
  offset: number,
  positions: Float32Array,
  indices: Uint32Array,
  at: number,
): void {
  const normal = faceNormal(
    positions,
    indices[at] ?? 0,
    indices[at + 1] ?? 0,
    indices[at + 2] ?? 0,
  );
  const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2) || 1;
  for (let axis = 0; axis < 3; axis++) {
    view.setFloat32(offset + axis * 4, (normal[axis] ?? 0) / length, true);
    for (let corner = 0; corner < 3; corner++) {
      const value = positions[(indices[at + corner] ?? 0) * 3 + axis] ?? 0;
      view.setFloat32(offset + 12 + corner * 12 + axis * 4, value, true);
    }
  }
}
