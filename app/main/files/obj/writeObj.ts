import path from 'node:path';
import { linearToSrgb } from '../../../shared/data/color';
import type { SceneSnapshot } from '../gltf/snapshotScene';
import { flattenScene, listFlattened, type WorldMesh } from '../models/flattenScene';
import { Pacer } from '../Pacer';
import type { SceneOutput, WriteOptions } from '../sceneFormats';
import { nameText, numberText } from './statements';
import { writeMtl } from './writeMtl';

const SHAPES = { triangles: ['f', 3], lines: ['l', 2], points: ['p', 1] } as const;
const CHUNK_LENGTH = 1 << 16;

/** How many of each the file has so far. */
interface Counts {
  vertices: number;
  uvs: number;
  normals: number;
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
  const chunks: Uint8Array[] = [];
  const counts: Counts = { vertices: 0, uvs: 0, normals: 0 };
  let text = '# Written by Plinth. Metres, Y up.\n';
  if (snapshot.copyright) text += `# ${nameText(snapshot.copyright)}\n`;
  if (library.files.length > 0) text += `mtllib ${path.parse(filePath).name}.mtl\n`;
  let current: number | undefined;
  for (const { name, parts, shareDone } of flattenScene(snapshot)) {
    text += `o ${nameText(name)}\n`;
    for (const part of parts) {
      if (part.uv1) warnings.add('OBJ keeps only the first UV set.');
      if (part.colors?.some((value, at) => at % 4 === 3 && value < 1))
        warnings.add('OBJ keeps no alpha in vertex colours.');
      // A material holds until the next is named.
      if (part.material !== undefined || current !== undefined)
        text += `usemtl ${library.names[part.material ?? -1] ?? '(null)'}\n`;
      current = part.material;
      for (const line of listLines(part, counts)) {
        text += `${line}\n`;
        if (text.length > CHUNK_LENGTH) {
          chunks.push(Buffer.from(text));
          text = '';
        }
        if (pacer.isDue()) await pacer.rest(shareDone);
      }
    }
  }
  if (counts.vertices === 0) warnings.add('There are no meshes to write.');
  return {
    files: [...library.files, { path: filePath, content: [...chunks, text] }],
    warnings: [...warnings],
  };
}

function* listLines(
  { mode, positions, normals, uv0, colors, indices }: WorldMesh['parts'][number],
  counts: Counts,
): Generator<string> {
  const count = positions.length / 3;
  const triple = (
    values: Float32Array,
    start: number,
    change = (value: number): number => value,
  ): string => [0, 1, 2].map((at) => numberText(change(values[start + at] ?? 0))).join(' ');
  for (let at = 0; at < count; at++)
    yield `v ${triple(positions, at * 3)}${colors ? ` ${triple(colors, at * 4, linearToSrgb)}` : ''}`;
  // The format gives lines no normals, and points nothing at all.
  const [uvs, faceNormals] = [mode !== 'points' && uv0, mode === 'triangles' && normals];
  for (let at = 0; uvs && at < count; at++)
    yield `vt ${numberText(uvs[at * 2] ?? 0)} ${numberText(1 - (uvs[at * 2 + 1] ?? 0))}`;
  for (let at = 0; faceNormals && at < count; at++) yield `vn ${triple(faceNormals, at * 3)}`;
  const [keyword, corners] = SHAPES[mode];
  for (let at = 0; at < indices.length;) {
    let line: string = keyword;
    for (let corner = 0; corner < corners; corner++) {
      const number = (indices[at++] ?? 0) + 1;
      line += ` ${counts.vertices + number}`;
      if (uvs || faceNormals) line += `/${uvs ? counts.uvs + number : ''}`;
      if (faceNormals) line += `/${counts.normals + number}`;
    }
    yield line;
  }
  counts.vertices += count;
  if (uvs) counts.uvs += count;
  if (faceNormals) counts.normals += count;
}
