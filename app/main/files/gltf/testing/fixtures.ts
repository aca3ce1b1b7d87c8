import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import '../../../builtins';
import { scratchFolder } from '../../../testing/scratchFolder';
import '../../builtinFormats';
import { loadScene, type OpenedScene } from '../../loadScene';

export const SQUARE = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0);

export function dataUri(data: ArrayBufferView, type = 'application/octet-stream'): string {
  return `data:${type};base64,${Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString('base64')}`;
}

/** A file with one node whose mesh is a strip of two triangles; `changes` replace its top-level values. */
export function squareGltf(changes: object = {}): object {
  return {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ name: 'Square', primitives: [{ attributes: { POSITION: 0 }, mode: 5 }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 4, type: 'VEC3' }],
    bufferViews: [{ buffer: 0, byteLength: SQUARE.byteLength }],
    buffers: [{ uri: dataUri(SQUARE), byteLength: SQUARE.byteLength }],
    ...changes,
  };
}

export async function smallImage(
  format: 'png' | 'jpeg' | 'tiff',
  background = 'red',
): Promise<Uint8Array> {
  const image = sharp({ create: { width: 2, height: 2, channels: 3, background } });
  return new Uint8Array(await image.toFormat(format).toBuffer());
}

/** Writes `model.gltf` and its side files to a scratch folder, and opens it. */
export async function openGltf(
  content: object | string,
  sideFiles: Readonly<Record<string, Uint8Array>> = {},
): Promise<OpenedScene & { folder: string }> {
  const folder = scratchFolder();
  const model =
    typeof content === 'string' || content instanceof Uint8Array
      ? content
      : JSON.stringify(content);
  for (const [name, bytes] of Object.entries({ ...sideFiles, 'model.gltf': model })) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), bytes);
  }
  return { ...(await loadScene(path.join(folder, 'model.gltf'))), folder };
}
