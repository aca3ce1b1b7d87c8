import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import '../../../builtins';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { scratchFolder } from '../../../testing/scratchFolder';
import '../../builtinFormats';
import { snapshotScene } from '../snapshotScene';
import { loadScene } from '../../loadScene';
import { flattenScene } from '../flattenScene';
import { faceNormal } from '../normals';

/** Writes the files into a new folder and opens the first. */
export async function openFiles(files: Record<string, string | Uint8Array>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  const loaded = await loadScene(path.join(folder, Object.keys(files)[0]!));
  return { ...loaded, folder, parts: worldParts(loaded.doc) };
}

export function worldParts(doc: BaseDocument) {
  return [...flattenScene(snapshotScene(doc))].flatMap(({ parts }) => parts);
}

export function boundsOf(coordinates: Iterable<number>) {
  const bounds = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  [...coordinates].forEach((value, at) => {
    bounds[at % 3] = Math.min(bounds[at % 3]!, value);
    bounds[3 + (at % 3)] = Math.max(bounds[3 + (at % 3)]!, value);
  });
  return bounds;
}

export function worldBounds(doc: BaseDocument) {
  return boundsOf(worldParts(doc).flatMap(({ positions }) => [...positions]));
}

/** For each triangle, its area as seen from +Z. It is negative if it faces away. */
export function areasOf({ positions, indices }: { positions: Float32Array; indices: Uint32Array }) {
  return Array.from(
    { length: indices.length / 3 },
    (_, at) =>
      faceNormal(positions, indices[at * 3]!, indices[at * 3 + 1]!, indices[at * 3 + 2]!)[2] / 2,
  );
}

export function near(values: Iterable<number>, digits = 4) {
  return [...values].map((value) => expect.closeTo(value, digits));
}
