import path from 'node:path';
import { linearToSrgb } from '../../../shared/data/color';
import type { SceneSnapshot } from '../models/snapshotScene';
import { flattenScene, listFlattened, type WorldMesh } from '../models/flattenScene';
import { Pacer } from '../pacing/Pacer';
import type { SceneOutput, WriteOptions } from '../sceneFormats';
import { ObjText } from './ObjText';
import { nameText } from './statements';
import { writeMtl } from './writeMtl';

const SHAPES = { triangles: ['f', 3], lines: ['l', 2], points: ['p', 1] } as const;

/** How many of each the file has so far. */
interface Counts {
  vertices: number;
  uvs: number;
  normals: number;
}

/** A run of lines of one kind. */
interface Lines {
  readonly keyword: string;
  readonly count: number;
  readonly addFields: (line: number) => void;
}

/** Meshes in world space, with an MTL file and its images beside them if there are materials. */
export async function writeObj(
  snapshot: SceneSnapshot,
  filePath: string,
  options?: WriteOptions,
): Promise<SceneOutput> {
  const warnings = new Set(listFlattened(snapshot, 'OBJ'));
  const pacer = new Pacer(options);
  const library = await writeMtl(snapshot.materials, filePath, warnings, options?.signal);
  const text = new ObjText();
  const counts: Counts = { vertices: 0, uvs: 0, normals: 0 };
  text.add('# Written by Plinth. Metres, Y up.\n');
  if (snapshot.copyright) text.add(`# ${nameText(snapshot.copyright)}\n`);
  if (library.files.length > 0) text.add(`mtllib ${path.parse(filePath).name}.mtl\n`);
  let current: number | undefined;
  for (const { name, parts, shareDone } of flattenScene(snapshot)) {
    text.add(`o ${nameText(name)}\n`);
    for (const part of parts) {
      if (part.uv1) warnings.add('OBJ keeps only the first UV set.');
      if (part.colors?.some((value, at) => at % 4 === 3 && value < 1))
        warnings.add('OBJ keeps no alpha in vertex colours.');
      // A material holds until the next is named.
      if (part.material !== undefined || current !== undefined)
        text.add(`usemtl ${library.names[part.material ?? -1] ?? '(null)'}\n`);
      current = part.material;
      for (const { keyword, count, addFields } of listLines(part, counts, text))
        for (let line = 0; line < count; line++) {
          text.addSigns(keyword);
          addFields(line);
          text.addSigns('\n');
          if (pacer.isDue()) await pacer.rest(shareDone);
        }
    }
  }
  if (counts.vertices === 0) warnings.add('There are no meshes to write.');
  return {
    files: [...library.files, { path: filePath, content: text.finish() }],
    warnings: [...warnings],
  };
}

/** Adds the part to the counts. */
function listLines(
  { mode, positions, normals, uv0, colors, indices }: WorldMesh['parts'][number],
  counts: Counts,
  text: ObjText,
): Lines[] {
  const count = positions.length / 3;
  // The format gives lines no normals, and points nothing at all.
  const uvs = mode === 'points' ? undefined : uv0;
  const faceNormals = mode === 'triangles' ? normals : undefined;
  const [keyword, corners] = SHAPES[mode];
  const before = { ...counts };
  counts.vertices += count;
  if (uvs) counts.uvs += count;
  if (faceNormals) counts.normals += count;

  const addVertex = (at: number): void => {
    for (let axis = 0; axis < 3; axis++) text.addNumber(positions[at * 3 + axis] ?? 0);
    for (let channel = 0; colors && channel < 3; channel++)
      text.addNumber(linearToSrgb(colors[at * 4 + channel] ?? 0));
  };
  const addUv = (at: number): void => {
    text.addNumber(uvs?.[at * 2] ?? 0);
    text.addNumber(1 - (uvs?.[at * 2 + 1] ?? 0));
  };
  const addNormal = (at: number): void => {
    for (let axis = 0; axis < 3; axis++) text.addNumber(faceNormals?.[at * 3 + axis] ?? 0);
  };
  const addShape = (at: number): void => {
    for (let corner = 0; corner < corners; corner++) {
      const number = (indices[at * corners + corner] ?? 0) + 1;
      text.addSigns(' ');
      text.addIndex(before.vertices + number);
      if (uvs ?? faceNormals) text.addSigns('/');
      if (uvs) text.addIndex(before.uvs + number);
      if (!faceNormals) continue;
      text.addSigns('/');
      text.addIndex(before.normals + number);
    }
  };
  return [
    { keyword: 'v', count, addFields: addVertex },
    { keyword: 'vt', count: uvs ? count : 0, addFields: addUv },
    { keyword: 'vn', count: faceNormals ? count : 0, addFields: addNormal },
    { keyword, count: indices.length / corners, addFields: addShape },
  ];
}
