import { Matrix } from '../../../shared/data/Matrix';
import { Vector } from '../../../shared/data/Vector';
import { addMorphTag } from '../../builtins/morphTag';
import type { MorphTarget } from '../../builtins/morphTargets';
import type { Influences } from '../../builtins/skinBinding';
import { addSkinTag } from '../../builtins/skinTag';
import { withFiniteNumbers } from '../models/withFiniteNumbers';
import { transformPoints } from '../models/transformPrimitive';
import type { PlacedModel } from './FbxModels';
import type { FbxObject } from './FbxObject';
import { geometricMatrix, inverted } from './fbxTransforms';
import type { FbxMesh } from './readFbxMesh';

type Weights = readonly (readonly [joint: number, weight: number])[];

/** In the order of the Morph tag's targets. */
export function listMorphChannels(model: FbxObject): FbxObject[] {
  return listDeformers(model, 'BlendShape').flatMap((blend) =>
    blend.inputsOf('Deformer', 'BlendShapeChannel'),
  );
}

/** Gives a Mesh its Morph and Skin tags. Call it once all objects are in the tree. */
export function readFbxDeformers(
  placed: PlacedModel,
  all: ReadonlyMap<FbxObject, PlacedModel>,
  warnings: Set<string>,
): void {
  const { model, object, mesh } = placed;
  if (!mesh) return;
  const channels = listMorphChannels(model);
  if (channels.length > 0)
    addMorphTag(
      object,
      channels.map((channel) => readTarget(channel, model, mesh, warnings)),
      channels.map((channel) => channel.number('DeformPercent') / 100),
    );
  const [skin, ...others] = listDeformers(model, 'Skin');
  if (others.length > 0) warnings.add('Of several skins on one mesh, only the first is kept.');
  if (/Dual|Blend/.test(skin?.record.textOf('SkinningType') ?? ''))
    warnings.add('Dual quaternion skins became linear ones.');
  if (skin) readSkin(skin, placed, mesh, all, warnings);
}

function listDeformers(model: FbxObject, kind: string): FbxObject[] {
  return model.inputsOf('Geometry', 'Mesh')[0]?.inputsOf('Deformer', kind) ?? [];
}

function readTarget(
  channel: FbxObject,
  model: FbxObject,
  mesh: FbxMesh,
  warnings: Set<string>,
): MorphTarget {
  const shapes = channel.inputsOf('Geometry', 'Shape');
  if (shapes.length > 1) warnings.add('The in-between shapes of morphs are not kept.');
  const shape = shapes.at(-1)?.record;
  const rows = new Map(Array.from(shape?.arrayOf('Indexes') ?? [], (point, row) => [point, row]));
  const { v1, v2, v3 } = geometricMatrix(model);
  const offsetsOf = (
    field: string,
    points: Float32Array,
    matrix: Matrix,
  ): Float32Array | undefined => {
    const stored = shape?.arrayOf(field);
    if (!stored?.some(Boolean)) return undefined;
    const offsets = new Float32Array(points.length * 3);
    points.forEach((point, vertex) => {
      const row = rows.get(point);
      if (row !== undefined) offsets.set(stored.subarray(row * 3, row * 3 + 3), vertex * 3);
    });
    return withFiniteNumbers(transformPoints(offsets, matrix), warnings);
  };
  const stretch = Matrix.fromAxes(Vector.ZERO, v1, v2, v3);
  const turn = Matrix.fromAxes(
    Vector.ZERO,
    v1.getNormalized(),
    v2.getNormalized(),
    v3.getNormalized(),
  );
  return {
    name: channel.name,
    parts: mesh.points.map((points, part) => {
      const positions =
        offsetsOf('Vertices', points, stretch) ?? new Float32Array(points.length * 3);
      const normals = mesh.geometry.primitives[part]?.normals && offsetsOf('Normals', points, turn);
      return normals ? { positions, normals } : { positions };
    }),
  };
}

function readSkin(
  skin: FbxObject,
  placed: PlacedModel,
  mesh: FbxMesh,
  all: ReadonlyMap<FbxObject, PlacedModel>,
  warnings: Set<string>,
): void {
  const joints: PlacedModel[] = [];
  const binds: Matrix[] = [];
  const byPoint = new Map<number, Weights>();
  for (const cluster of skin.inputsOf('Deformer', 'Cluster')) {
    const [bone] = cluster.inputsOf('Model');
    const joint = bone && all.get(bone);
    // Unlike what the SDK shows under this name, the file holds the matrix from the mesh to the joint.
    const stored = cluster.record.arrayOf('Transform');
    if (!joint || stored.length !== 16 || !stored.every(Number.isFinite)) {
      warnings.add('Skin weights with no joint or no bind matrix were left out.');
      continue;
    }
    const column = (index: number): Vector => Vector.fromArray(stored, index * 4);
    const weights = cluster.record.arrayOf('Weights');
    cluster.record.arrayOf('Indexes').forEach((point, at) => {
      const weight = weights[at] ?? 0;
      if (weight > 0 && weight < Infinity)
        byPoint.set(point, [...(byPoint.get(point) ?? []), [joints.length, weight]]);
    });
    joints.push(joint);
    binds.push(
      inverted(joint.facing).mul(Matrix.fromAxes(column(3), column(0), column(1), column(2))),
    );
  }
  if (byPoint.size === 0) return;
  // Points that follow no joint stay with the mesh.
  const unweighted: Weights = [[joints.length, 1]];
  if (mesh.points.some((points) => points.some((point) => !byPoint.has(point)))) {
    joints.push(placed);
    binds.push(Matrix.IDENTITY);
  }
  const slots = new Map(joints.map((joint, slot) => [joint, slot]));
  const parents = joints.map(({ parent }) => {
    let above = parent;
    while (above && !slots.has(above)) above = above.parent;
    return (above && slots.get(above)) ?? -1;
  });
  const inverseBinds = Float32Array.from(binds.flatMap(({ elements }) => elements));
  const parts = mesh.points.map((points) =>
    influencesOf(Array.from(points, (point) => byPoint.get(point) ?? unweighted)),
  );
  addSkinTag(
    placed.object,
    { parents, inverseBinds, parts },
    joints.map(({ object }) => object),
  );
}

function influencesOf(vertices: readonly Weights[]): Influences {
  const perVertex =
    4 * Math.ceil(vertices.reduce((most, { length }) => Math.max(most, length), 1) / 4);
  const joints = new Float32Array(vertices.length * perVertex);
  const weights = new Float32Array(joints.length);
  for (const [vertex, list] of vertices.entries()) {
    const sum = list.reduce((total, [, weight]) => total + weight, 0);
    for (const [at, [joint, weight]] of list.entries()) {
      joints[vertex * perVertex + at] = joint;
      weights[vertex * perVertex + at] = weight / sum;
    }
  }
  return { joints, weights };
}
