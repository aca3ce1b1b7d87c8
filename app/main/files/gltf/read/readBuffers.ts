import { countOf } from '../../../../shared/countOf';
import { withContext } from '../../../../shared/PlinthError';
import type { FileSource } from '../../FileSource';
import { damaged, itemAt } from '../../models/damaged';
import type { Gltf } from './gltfSchema';
import { decodeDataUri, isDataUri, pathOfUri, readSideFile } from '../../models/sideFiles';

/** The bytes of each buffer, checked to hold all of its views. `binary` is a GLB's own chunk. */
export async function readBuffers(
  gltf: Gltf,
  binary: Uint8Array | undefined,
  model: FileSource,
): Promise<Uint8Array[]> {
  // A compressed view is read from its extension's buffer; its own is a stand-in that need not exist.
  const ranges = gltf.bufferViews.map((view) => view.extensions?.EXT_meshopt_compression ?? view);
  const needed = gltf.buffers.map(() => 0);
  for (const { buffer, byteOffset, byteLength } of ranges)
    needed[buffer] = Math.max(itemAt(needed, buffer), byteOffset + byteLength);

  const read = async (uri: string | undefined, length: number): Promise<Uint8Array> => {
    if (length === 0) return new Uint8Array();
    let bytes = binary;
    if (uri !== undefined)
      bytes = isDataUri(uri) ? decodeDataUri(uri) : await readSideFile(model, uri);
    if (!bytes) throw damaged('it has no data');
    if (bytes.length >= length) return bytes;
    throw damaged(
      `it is cut short, with ${countOf(bytes.length, 'byte')} of ${length.toLocaleString('en-US')}`,
    );
  };

  const buffers: Uint8Array[] = [];
  for (const [index, { uri }] of gltf.buffers.entries()) {
    try {
      buffers.push(await read(uri, itemAt(needed, index)));
    } catch (error) {
      const name = uri === undefined || isDataUri(uri) ? index : pathOfUri(uri);
      throw withContext(`its buffer ${name} cannot be read`, error);
    }
  }
  return buffers;
}
