import { srgbToLinear } from '../../../shared/data/color';
import type { Matrix } from '../../../shared/data/Matrix';
import { Geometry } from '../../../shared/scene/Geometry';
import type { AttributeName } from '../../../shared/scene/primitives';
import { damaged } from '../models/damaged';
import { PartBuilder } from '../models/PartBuilder';
import { transformPrimitive } from '../models/transformPrimitive';
import type { Pacer } from '../pacing/Pacer';
import type { FbxObject } from './FbxObject';
import type { FbxRecord } from './FbxRecord';

const UV_SETS = ['uv0', 'uv1', 'uv2', 'uv3'] as const;

export interface FbxMesh {
  readonly geometry: Geometry;
  /** For each primitive, which of the model's materials it takes. */
  readonly slots: readonly number[];
  /** For each vertex of each primitive, the file's point that it came from. Skins and morphs go by those. */
  readonly points: readonly Float32Array[];
}

/** Where a corner's item is in a layer's values. */
type Locate = (corner: number, point: number, face: number) => number;

interface Layer {
  readonly name: AttributeName;
  readonly size: number;
  readonly values: Float64Array;
  readonly locate: Locate;
}

export function listUvSets(geometry: FbxObject): string[] {
  return geometry.record
    .all('LayerElementUV')
    .slice(0, UV_SETS.length)
    .map((layer) => layer.textOf('Name'));
}

export async function readFbxMesh(
  { record, name }: FbxObject,
  matrix: Matrix,
  pacer: Pacer,
  warnings: Set<string>,
): Promise<FbxMesh> {
  const [positions, order] = [record.arrayOf('Vertices'), record.arrayOf('PolygonVertexIndex')];
  const layers = readLayers(record, warnings);
  const materialLayer = record.child('LayerElementMaterial');
  const slots = materialLayer?.arrayOf('Materials');
  const locateSlot = materialLayer && locator(materialLayer);
  const parts = new Map<number, PartBuilder>();
  let corners: number[] = [];
  let part: PartBuilder | undefined;
  for (let corner = 0, face = 0; corner < order.length; corner++) {
    const stored = order[corner] ?? 0;
    // The last corner of a face has its bits inverted.
    const point = stored < 0 ? ~stored : stored;
    if (!(point * 3 + 2 < positions.length))
      throw damaged(`the mesh "${name}" refers to point ${point}, which it does not have`);
    if (!part) {
      const slot = slots?.[locateSlot?.(corner, point, face) ?? 0] ?? 0;
      part =
        parts.get(slot) ??
        new PartBuilder(
          'triangles',
          layers.map((layer) => layer.name),
          warnings,
          1,
        );
      parts.set(slot, part);
    }
    part.putItem(positions, point, 3);
    for (const { values, locate, size } of layers)
      part.putItem(values, locate(corner, point, face), size);
    part.put(point);
    corners.push(part.endCorner());
    if (stored < 0 || corner === order.length - 1) {
      part.addShape(corners);
      [corners, part] = [[], undefined];
      face++;
    }
    if (pacer.isDue()) await pacer.rest(corner / order.length, `Building ${name}`);
  }
  if (order.length === 0 && positions.length > 0)
    warnings.add('The points of meshes with no faces are not kept.');
  const filled = [...parts].filter(([, builder]) => !builder.isEmpty);
  return {
    geometry: Geometry.fromPrimitives(
      filled.map(([, builder]) => transformPrimitive(builder.finish(), matrix)),
    ),
    slots: filled.map(([slot]) => slot),
    points: filled.map(([, builder]) => builder.listKeys()),
  };
}

function readLayers(geometry: FbxRecord, warnings: Set<string>): Layer[] {
  const read = (
    element: string,
    field: string,
    index: string,
    size: number,
    names: readonly AttributeName[],
  ): Layer[] => {
    const records = geometry.all(element).filter((record) => record.arrayOf(field).length > 0);
    if (records.length > names.length)
      warnings.add(`A mesh keeps only ${names.length} of its ${field} layers.`);
    return names.flatMap((name, at) => {
      const record = records[at];
      if (!record) return [];
      const stored = record.arrayOf(field);
      const values = name === 'colors' ? stored.map(toLinear) : stored;
      const indices =
        record.textOf('ReferenceInformationType') === 'Direct' ? null : record.arrayOf(index);
      const direct = locator(record);
      const locate: Locate = indices?.length
        ? (corner, point, face) => indices[direct(corner, point, face)] ?? 0
        : direct;
      return [{ name, size, values, locate }];
    });
  };
  return [
    ...read('LayerElementNormal', 'Normals', 'NormalsIndex', 3, ['normals']),
    ...read('LayerElementColor', 'Colors', 'ColorIndex', 4, ['colors']),
    ...read('LayerElementUV', 'UV', 'UVIndex', 2, UV_SETS),
  ];
}

function toLinear(value: number, at: number): number {
  const share = Math.min(Math.max(value, 0), 1);
  return at % 4 === 3 ? share : srgbToLinear(share);
}

function locator(layer: FbxRecord): Locate {
  const mapping = layer.textOf('MappingInformationType');
  if (mapping === 'ByPolygonVertex') return (corner) => corner;
  if (mapping === 'ByPolygon') return (_corner, _point, face) => face;
  return /^By(Vert|ControlPoint)/.test(mapping) ? (_corner, point) => point : () => 0;
}
