import { Filename } from '../../../shared/data/Filename';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import { Geometry } from '../../../shared/scene/Geometry';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { Onull } from '../../scene/types/nodeIds';
import type { FileSource } from '../FileSource';
import { findSideFile, isRemote } from '../models/sideFiles';
import { createMaterial } from '../models/createMaterial';
import { createMesh } from '../models/createMesh';
import { TextLines } from '../models/TextLines';
import { Pacer } from '../pacing/Pacer';
import type { LoadedScene, ReadOptions } from '../sceneFormats';
import { ObjParser } from './ObjParser';
import { readMtl } from './readMtl';
import { nextStatement, unquote } from './statements';

export async function readObj(
  bytes: Uint8Array,
  source: FileSource,
  options: ReadOptions = {},
): Promise<LoadedScene> {
  const warnings = new Set<string>();
  const pacer = new Pacer(options);
  const parser = await parse(bytes, pacer, warnings);
  const materials = await readLibraries(parser.libraries, source, warnings, options.signal);
  const doc = new BaseDocument();
  const undefinedNames: string[] = [];
  for (const material of materials.values()) doc.materials.insertLast(material);
  const materialNamed = async (name: string | null): Promise<BaseMaterial | undefined> => {
    if (name === null) return undefined;
    if (name && !materials.has(name)) {
      // The name still tells which faces belong together.
      const standIn = await createMaterial(name, {}, {}, warnings);
      materials.set(name, standIn);
      doc.materials.insertLast(standIn);
      undefinedNames.push(name);
    }
    return materials.get(name);
  };

  const stem = new Filename(source.name).getStem();
  for (const [index, { name, groups }] of parser.objects.entries()) {
    const parent = name && groups.size > 1 ? BaseObject.alloc(Onull) : null;
    parent?.setName(name);
    parent?.insertUnderLast(doc.objects);
    for (const [group, mesh] of groups) {
      const parts = mesh.finish();
      const used: (BaseMaterial | undefined)[] = [];
      for (const { material } of parts) used.push(await materialNamed(material));
      const geometry = Geometry.fromPrimitives(parts.map(({ primitive }) => primitive));
      const meshName = (parent ? group : name) || name || group || stem;
      createMesh(meshName, geometry, used).insertUnderLast(parent ?? doc.objects);
      if (pacer.isDue(64 + geometry.triangleCount))
        await pacer.rest(index / parser.objects.length, 'Building');
    }
  }
  if (undefinedNames.length > 0) {
    const names = undefinedNames.slice(0, 10).join(', ') + (undefinedNames.length > 10 ? '…' : '');
    warnings.add(`No MTL file defines these materials, so they are plain grey: ${names}.`);
  }
  return { doc, warnings: [...warnings] };
}

async function parse(bytes: Uint8Array, pacer: Pacer, warnings: Set<string>): Promise<ObjParser> {
  const lines = new TextLines(bytes);
  const parser = new ObjParser(lines, warnings);
  for (let statement; (statement = nextStatement(lines));) {
    parser.read(statement);
    if (pacer.isDue(statement.words.length + 1)) await pacer.rest(lines.shareDone);
  }
  const vertexCount = parser.lists.positions.length / 3;
  if (vertexCount === 0)
    throw new PlinthError('wrong-format', 'it has no vertices, so it is no OBJ model');
  if (parser.objects.length === 0) {
    warnings.add('The file has no faces, so its vertices are shown as points.');
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      parser.addPoint(vertex);
      if (pacer.isDue()) await pacer.rest(vertex / vertexCount, 'Points');
    }
  }
  const unknown = [...parser.unknownKeywords].slice(0, 20);
  if (unknown.length > 0) warnings.add(`These statements are not kept: ${unknown.join(', ')}.`);
  return parser;
}

async function readLibraries(
  libraries: Iterable<string>,
  model: FileSource,
  warnings: Set<string>,
  signal?: AbortSignal,
): Promise<Map<string, BaseMaterial>> {
  const materials = new Map<string, BaseMaterial>();
  // One statement may name several files, and a name may hold spaces.
  const names = [...libraries].flatMap((text) => text.split(/(?<=\.mtl"?)\s+/i)).map(unquote);
  for (const name of new Set(names.filter(Boolean))) {
    if (isRemote(name)) {
      warnings.add(
        `The material file ${name} was left out: Plinth fetches nothing from the network.`,
      );
      continue;
    }
    let file = await findSideFile(model, name);
    if (!file) {
      // The two files are often renamed together.
      file = await findSideFile(model, `${new Filename(model.name).getStem()}.mtl`);
      warnings.add(`The material file ${name} is missing${file ? `; ${file.name} was used` : ''}.`);
    }
    try {
      for (const [key, material] of file ? await readMtl(file, warnings, signal) : [])
        if (!materials.has(key)) materials.set(key, material);
    } catch (error) {
      signal?.throwIfAborted();
      warnings.add(`The material file ${name} was left out: ${messageOf(error)}.`);
    }
  }
  return materials;
}
