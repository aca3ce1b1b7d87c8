import type { Accessor, Document, GLTF } from '@gltf-transform/core';

/** In the document's one buffer. */
export function createAccessor(
  document: Document,
  type: GLTF.AccessorType,
  values: Float32Array | Uint32Array | Uint16Array,
): Accessor {
  return document
    .createAccessor()
    .setBuffer(document.getRoot().listBuffers()[0] ?? null)
    .setType(type)
    .setArray(values);
}
