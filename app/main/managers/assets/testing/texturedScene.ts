import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Filename } from '../../../../shared/data/Filename';
import type { ImageSource } from '../../../../shared/scene/Texture';
import { MATERIAL } from '../../../builtins/material';
import { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { addMaterial } from '../../../scene/testing/scenes';

/** Bytes that start as a PNG does, and differ by their text. */
export const pngLike = (text: string) => Buffer.from(`\x89PNG\r\n\x1a\n${text}`, 'latin1');

export function put(folder: string, name: string, text = name) {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, pngLike(text));
  return file;
}

/** A material for each image, named m0, m1 and so on. */
export function texturedScene(...images: (string | ImageSource)[]) {
  const doc = new BaseDocument();
  for (const [index, given] of images.entries()) {
    const material = addMaterial(doc, `m${index}`);
    const image = typeof given === 'string' ? new Filename(given) : given;
    const texture = { ...material.get(MATERIAL.baseColorMap), image, tilesU: 3 };
    material.set(MATERIAL.baseColorMap, texture);
  }
  return doc;
}

/** Each material's path, or its embedded image. */
export const imagesOf = (doc: BaseDocument) =>
  doc.getMaterials().map((material) => {
    const { image } = material.get(MATERIAL.baseColorMap);
    return image instanceof Filename ? image.path : image;
  });
