import type { Accessor } from '@gltf-transform/core';
import { Matrix } from '../../../../shared/data/Matrix';
import {
  composeMatrix,
  decomposeMatrix,
  quaternionToRotation,
  type Transform,
} from '../../../../shared/data/transform';
import { Vector } from '../../../../shared/data/Vector';
import { damaged, itemAt } from '../../models/damaged';
import type { GltfNode } from './gltfSchema';

/** As a share of the largest scale; well above the rounding of matrices written with six digits. */
const SHEAR_TOLERANCE = 1e-3;

export function readTransform(node: GltfNode, warnings: Set<string>): Transform {
  const { matrix: columns } = node;
  if (!columns) return fromParts(node.translation, node.rotation, node.scale);
  const column = (index: number): Vector => Vector.fromArray(columns, index * 4);
  const matrix = Matrix.fromAxes(column(3), column(0), column(1), column(2));
  const transform = decomposeMatrix(matrix);
  if (isSheared(matrix, transform)) warnings.add('Shear in the matrices of nodes is not kept.');
  return transform;
}

/** Whether the transform that was taken from a matrix falls short of it. */
export function isSheared(matrix: Matrix, transform: Transform): boolean {
  const tolerance = SHEAR_TOLERANCE * Math.max(...transform.scale.toArray().map(Math.abs));
  const kept = composeMatrix(transform).elements;
  return matrix.elements.some((element, at) => Math.abs(element - itemAt(kept, at)) > tolerance);
}

/** The places of a node's EXT_mesh_gpu_instancing copies, relative to the node. */
export function readInstanceTransforms(
  attributes: Readonly<Record<string, number>>,
  accessors: readonly Accessor[],
): Transform[] {
  const counts = new Set(
    Object.values(attributes).map((index) => itemAt(accessors, index).getCount()),
  );
  if (counts.size > 1) throw damaged('the attributes of its instances differ in length');
  const [length = 0] = counts;
  const element = (name: string, instance: number): number[] | undefined => {
    const index = attributes[name];
    return index === undefined ? undefined : itemAt(accessors, index).getElement(instance, []);
  };
  return Array.from({ length }, (_, at) =>
    fromParts(element('TRANSLATION', at), element('ROTATION', at), element('SCALE', at)),
  );
}

function fromParts(
  translation: readonly number[] = [],
  [x = 0, y = 0, z = 0, w = 1]: readonly number[] = [],
  scale: readonly number[] = [1, 1, 1],
): Transform {
  return {
    position: Vector.fromArray(translation),
    rotation: quaternionToRotation([x, y, z, w]),
    scale: Vector.fromArray(scale),
  };
}
