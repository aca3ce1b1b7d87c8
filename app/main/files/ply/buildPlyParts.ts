import { srgbToLinear } from '../../../shared/data/color';
import type { AttributeName, Primitive, PrimitiveMode } from '../../../shared/scene/primitives';
import { damaged } from '../models/damaged';
import { PartBuilder } from '../models/PartBuilder';
import type { Pacer } from '../pacing/Pacer';
import type { Column, Table } from './readPlyElements';

export interface PlyPart {
  readonly primitive: Primitive;
  /** Which of the header's texture files it shows. */
  readonly texture: number;
}

/** What decides the part that a shape goes into. */
interface Shape {
  readonly mode: PrimitiveMode;
  readonly texture: number;
  readonly hasUvs: boolean;
  readonly colors: number[][] | undefined;
  readonly builder: PartBuilder;
}

/** Takes the columns that it uses out of the tables, so that what is left is what was not kept. */
export async function buildPlyParts(
  tables: ReadonlyMap<string, Table>,
  pacer: Pacer,
  warnings: Set<string>,
): Promise<PlyPart[]> {
  const [vertices, faces, strips, edges] = ['vertex', 'face', 'tristrips', 'edge'].map((name) =>
    tables.get(name),
  );
  const positions = take(vertices, 'x y z');
  if (!vertices || !positions) throw damaged('it has no vertices with x, y and z');
  const normals = take(vertices, 'nx ny nz', 'normal_x normal_y normal_z');
  const uvs = take(vertices, 's t', 'u v', 'texture_u texture_v', 'texture_s texture_t');
  const [vertexColors, faceColors] = [takeColors(vertices), takeColors(faces)];
  const [cornerUvs] = take(faces, 'texcoord') ?? [];
  const [textures] = take(faces, 'texnumber') ?? [];

  const parts = new Map<string, { builder: PartBuilder; texture: number }>();
  let last: Shape | undefined;
  const add = (mode: PrimitiveMode, corners: readonly number[], face = -1, uvStart = -1): void => {
    const texture = textures?.[face] ?? 0;
    const ownColors = face >= 0 ? faceColors : undefined;
    const colors = ownColors ?? vertexColors;
    const hasUvs = uvStart >= 0;
    // Most shapes are like the one before, and a key costs more than a triangle.
    if (
      last?.mode !== mode ||
      last.texture !== texture ||
      last.hasUvs !== hasUvs ||
      last.colors !== colors
    ) {
      const key = `${mode} ${texture} ${hasUvs} ${!colors}`;
      const attributes: (AttributeName | undefined | false)[] = [
        normals && 'normals',
        colors && 'colors',
        (hasUvs || uvs) && 'uv0',
      ];
      const builder =
        parts.get(key)?.builder ??
        new PartBuilder(
          mode,
          attributes.filter((name) => !!name),
          warnings,
        );
      parts.set(key, { builder, texture });
      last = { mode, texture, hasUvs, colors, builder };
    }
    const { builder } = last;
    const put = (columns: number[][] | undefined, row: number): void => {
      if (columns) for (const column of columns) builder.put(column[row] ?? 1);
    };
    builder.addShape(
      corners.map((vertex, corner) => {
        if (positions[0]?.[vertex] === undefined)
          throw damaged(`it refers to vertex ${vertex}, but has ${vertices.count}, counted from 0`);
        put(positions, vertex);
        put(normals, vertex);
        put(colors, ownColors ? face : vertex);
        if (uvStart < 0) put(uvs, vertex);
        else
          for (let at = 0; at < 2; at++) builder.put(cornerUvs?.[uvStart + corner * 2 + at] ?? 0);
        return builder.endCorner();
      }),
    );
  };

  let [face, uvAt] = [0, 0];
  for (const corners of takeLists(faces)) {
    const uvCount = cornerUvs?.[uvAt] ?? 0;
    add('triangles', corners, face++, uvCount === corners.length * 2 ? uvAt + 1 : -1);
    uvAt += uvCount + 1;
    if (pacer.isDue()) await pacer.rest(face / (faces?.count ?? 1), 'Building');
  }
  for (const strip of takeLists(strips))
    for (let at = 0, start = 0; at < strip.length; at++) {
      if (strip[at] === -1) start = at + 1;
      if (at - start < 2) continue;
      const corners = strip.slice(at - 2, at + 1);
      add('triangles', (at - start) % 2 ? corners.reverse() : corners);
      if (pacer.isDue()) await pacer.rest(at / strip.length, 'Building');
    }
  const [starts = [], ends = []] = take(edges, 'vertex1 vertex2') ?? [];
  for (const [edge, start] of starts.entries()) {
    add('lines', [start, ends[edge] ?? 0]);
    if (pacer.isDue()) await pacer.rest(edge / starts.length, 'Building');
  }
  const isCloud = parts.size === 0;
  for (let vertex = 0; isCloud && vertex < vertices.count; vertex++) {
    add('points', [vertex]);
    if (pacer.isDue()) await pacer.rest(vertex / vertices.count, 'Building');
  }
  return [...parts.values()]
    .filter(({ builder }) => !builder.isEmpty)
    .map(({ builder, texture }) => ({ primitive: builder.finish(), texture }));
}

/** The columns of the first spelling that the table has in full. */
function takeColumns(table: Table | undefined, spellings: string[]): Column[] | undefined {
  const names = spellings
    .map((spelling) => spelling.split(' '))
    .find((each) => each.every((name) => table?.columns.has(name)));
  const columns = names?.flatMap((name) => table?.columns.get(name) ?? []);
  for (const name of names ?? []) table?.columns.delete(name);
  return columns;
}

function take(table: Table | undefined, ...spellings: string[]): number[][] | undefined {
  return takeColumns(table, spellings)?.map(({ values }) => values);
}

/** Linear red, green, blue and alpha. */
function takeColors(table: Table | undefined): number[][] | undefined {
  const rgb = takeColumns(table, [
    'red green blue',
    'r g b',
    'diffuse_red diffuse_green diffuse_blue',
  ]);
  if (!rgb) return undefined;
  const isBytes = rgb.some(
    ({ type, values }) => type.white === 1 && values.some((value) => value >= 2),
  );
  const shares = ({ type, values }: Column): number[] =>
    values.map((value) => Math.min(Math.max(value / (isBytes ? 255 : type.white), 0), 1));
  const [alpha = []] = takeColumns(table, ['alpha', 'a', 'diffuse_alpha'])?.map(shares) ?? [];
  return [...rgb.map((column) => shares(column).map(srgbToLinear)), alpha];
}

function* takeLists(table: Table | undefined): Generator<number[]> {
  const [values = []] = take(table, 'vertex_indices', 'vertex_index') ?? [];
  for (let at = 0; at < values.length;) {
    const end = at + 1 + Math.max(values[at] ?? 0, 0);
    yield values.slice(at + 1, end);
    at = Number.isInteger(end) ? end : values.length;
  }
}
