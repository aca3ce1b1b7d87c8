import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { GLTF } from '@gltf-transform/core';
import { expect } from 'vitest';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { scratchFolder } from '../../../testing/scratchFolder';
import { loadScene } from '../../loadScene';
import { saveScene } from '../../saveScene';
import type { WriteOptions } from '../../sceneFormats';
import { gltfFormat } from '../gltfFormat';
import { validateGltf } from './validateGltf';

export async function throughPlinth(doc: BaseDocument): Promise<BaseDocument> {
  const file = path.join(scratchFolder(), 'scene.plinth');
  await saveScene(doc, file);
  return (await loadScene(file)).doc;
}

/** Writes a .gltf, and fails the test unless it is valid. */
export async function exportGltf(
  doc: BaseDocument,
  options?: WriteOptions,
): Promise<{ file: string; json: GLTF.IGLTF; warnings: readonly string[] }> {
  const file = path.join(scratchFolder(), 'out.gltf');
  const { files = [], warnings = [] } = (await gltfFormat.write?.(doc, file, options)) ?? {};
  for (const { path: each, content } of files)
    writeFileSync(each, content instanceof Uint8Array ? content : [...content].join(''));
  expect(await validateGltf(file)).toEqual([]);
  return { file, json: JSON.parse(readFileSync(file, 'utf8')) as GLTF.IGLTF, warnings };
}
