import { Filename } from '../../../shared/data/Filename';
import { Vector } from '../../../shared/data/Vector';
import { Geometry } from '../../../shared/scene/Geometry';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import type { FileSource } from '../FileSource';
import { createMaterial } from '../models/createMaterial';
import { createMesh } from '../models/createMesh';
import { ModelImages } from '../models/ModelImages';
import { TextLines } from '../models/TextLines';
import { Pacer } from '../pacing/Pacer';
import type { LoadedScene, ReadOptions } from '../sceneFormats';
import { buildPlyParts } from './buildPlyParts';
import { readPlyHeader } from './plyHeader';
import { readPlyElements } from './readPlyElements';

export async function readPly(
  bytes: Uint8Array,
  source: FileSource,
  options?: ReadOptions,
): Promise<LoadedScene> {
  const warnings = new Set<string>();
  const pacer = new Pacer(options);
  const lines = new TextLines(bytes);
  const header = readPlyHeader(lines);
  const tables = await readPlyElements(bytes, header, lines, pacer, warnings);
  const parts = await buildPlyParts(tables, pacer, warnings);
  for (const [name, { columns }] of tables)
    if (columns.size > 0)
      warnings.add(
        `These properties of each ${name} are not kept: ${[...columns.keys()].join(', ')}.`,
      );

  const doc = new BaseDocument();
  const images = new ModelImages(source, warnings);
  const materials: BaseMaterial[] = [];
  for (const file of header.textureFiles) {
    const image = await images.find(file);
    const maps = image ? { color: { image } } : {};
    const material = await createMaterial(
      new Filename(file).getStem(),
      { baseColor: Vector.ONE },
      maps,
      warnings,
    );
    materials.push(material);
    doc.materials.insertLast(material);
  }
  createMesh(
    new Filename(source.name).getStem(),
    Geometry.fromPrimitives(parts.map(({ primitive }) => primitive)),
    parts.map(({ texture }) => materials[texture]),
  ).insertUnderLast(doc.objects);
  return { doc, warnings: [...warnings] };
}
